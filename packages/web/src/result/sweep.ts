import { type Checker, createResults } from '@higgs-limits/engine';
import type { FlatPoint } from '@higgs-limits/engine/internal';
import { createScanPlot, type ScanPlot } from '@higgs-limits/plots';
import { readField, readNumber } from '../model/fields.js';
import { fieldLabel } from '../model/labels.js';
import type { Sweep } from '../model/state.js';

const STEPS = 500;

/** Each end of the range as a number, or what is wrong with it. */
export function sweepEnds({ quantity, from, to, log }: Sweep): [number | string, number | string] {
  const [low, high] = [from, to].map((text) => {
    const value = readField(quantity, text) ?? readNumber(text);
    return log && typeof value === 'number' && value <= 0 ? 'Must be above 0 on a log axis' : value;
  });
  return [low, typeof low === 'number' && typeof high === 'number' && high <= low ? 'Must be above the start' : high];
}

/** The range to start with, around the value that a quantity has. */
export function usualSweep(quantity: string, value = 0): Sweep {
  const ends = quantity.endsWith('.mass') && value > 0 ? [value / 2, 2 * value] : [0, 2 * value || 1];
  const [from, to] = ends.map((end) => String(Number(end.toPrecision(2))));
  return { quantity, from, to, log: false };
}

/** Even steps. On a linear axis they are round numbers, which meet the nodes of the limits. */
function steps(low: number, high: number, log: boolean): number[] {
  if (log) return Array.from({ length: STEPS + 1 }, (_, step) => low * (high / low) ** (step / STEPS));
  const decade = 10 ** Math.floor(Math.log10((high - low) / STEPS));
  const size = decade * ([5, 2].find((factor) => factor * decade <= (high - low) / STEPS) ?? 1);
  const first = Math.ceil(low / size);
  const inner = Array.from({ length: 3 * STEPS }, (_, step) => Number(((first + step) * size).toPrecision(12)));
  return [low, ...inner.filter((value) => value > low && value < high), high];
}

/** Checks the point again and again, with one quantity changed and all other fields as they are. */
export function runSweep(checker: Checker, point: FlatPoint, sweep: Sweep, low: number, high: number): ScanPlot {
  const { quantity, log } = sweep;
  const others = point.values.filter((_, column) => point.columns[column] !== quantity);
  const batch = checker.batch([quantity, ...point.columns.filter((name) => name !== quantity)]);
  const places = steps(low, high, log);
  const results = createResults(places.length);
  batch.run(Float64Array.from(places.flatMap((x) => [x, ...others])), results);
  const plot = createScanPlot({ x: { label: fieldLabel(quantity), log } });
  for (const [at, x] of places.entries()) {
    const { id, collider } = checker.analyses[results.analysis[at]] ?? {};
    plot.add({ x, result: results.result[at], obsratio: results.obsratio[at], analysis: id, collider });
  }
  return plot;
}
