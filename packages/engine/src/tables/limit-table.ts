import type { Limit } from '@higgs-limits/bundle';
import { Axis } from './axis.js';

/** A node of less weight than this may lack a limit. */
const NO_WEIGHT = 1e-9;

/** Where limits are read, and what is found there. */
export interface LimitReading {
  mass: number;
  x: number;
  observed: number;
  expected: number;
}

/** The observed and expected limits of an analysis, linear between the nodes of one or two axes. */
export class LimitTable {
  private readonly massAxis: Axis;
  private readonly xAxis: Axis | undefined;
  private readonly columns: number;
  private readonly observed: Float64Array;
  private readonly expected: Float64Array;

  constructor({ mass, x, observed, expected }: Limit) {
    this.massAxis = new Axis(mass);
    this.xAxis = x && new Axis(x);
    this.columns = x?.length ?? 1;
    this.observed = observed;
    this.expected = expected;
  }

  /** Fills in both limits at the reading's mass and x. False where one of them is missing. */
  read(reading: LimitReading): boolean {
    const { massAxis, xAxis, columns, observed, expected } = this;
    massAxis.value = reading.mass;
    if (!massAxis.find()) return false;
    const v = massAxis.fraction;
    let u = 0;
    let lowerLeft = massAxis.node * columns;
    if (xAxis !== undefined) {
      xAxis.value = reading.x;
      if (!xAxis.find()) return false;
      u = xAxis.fraction;
      lowerLeft += xAxis.node;
    }
    // The cell is cut along its rising diagonal. One axis is the case u = 0.
    const upperRightWeight = Math.min(u, v);
    const sideWeight = Math.abs(u - v);
    const lowerLeftWeight = 1 - upperRightWeight - sideWeight;
    const side = v > u ? lowerLeft + columns : lowerLeft + 1;
    let observedSum = 0;
    let expectedSum = 0;
    if (lowerLeftWeight > NO_WEIGHT) {
      observedSum = lowerLeftWeight * observed[lowerLeft];
      expectedSum = lowerLeftWeight * expected[lowerLeft];
    }
    if (sideWeight > NO_WEIGHT) {
      observedSum += sideWeight * observed[side];
      expectedSum += sideWeight * expected[side];
    }
    if (upperRightWeight > NO_WEIGHT) {
      observedSum += upperRightWeight * observed[lowerLeft + columns + 1];
      expectedSum += upperRightWeight * expected[lowerLeft + columns + 1];
    }
    reading.observed = observedSum;
    reading.expected = expectedSum;
    // A missing node is NaN, which fails both tests.
    return observedSum > 0 && expectedSum > 0;
  }

  /** No expected limit between these masses is below this. Infinity if there is none. */
  lowestExpected(from: number, to: number): number {
    const [first, last] = this.massAxis.span(from, to);
    let lowest = Infinity;
    for (let k = first * this.columns; k < (last + 1) * this.columns; k++) {
      if (this.expected[k] < lowest) lowest = this.expected[k];
    }
    return lowest;
  }
}
