import type { MassTable } from '@higgs-limits/bundle';
import { Axis } from './axis.js';

const axes = new WeakMap<MassTable, Axis>();

/** Copies some columns of an SM table, at a mass, into slots of an array. Outside the table they are 0. */
export class SmTableReader {
  private readonly axis: Axis;
  private readonly table: Float64Array;
  private readonly width: number;
  /** Pairs of a column and its slot. */
  private readonly targets: Int32Array;

  constructor(table: MassTable, targets: [column: number, slot: number][]) {
    this.axis = axes.get(table) ?? new Axis(table.mass);
    axes.set(table, this.axis);
    this.table = table.values;
    this.width = table.columns.length;
    this.targets = Int32Array.from(targets.flat());
  }

  /** False outside the table. */
  read(values: Float64Array, massSlot: number): boolean {
    const { axis, table, targets, width } = this;
    if (!axis.locate(values[massSlot])) {
      for (let k = 0; k < targets.length; k += 2) values[targets[k + 1]] = 0;
      return false;
    }
    const { fraction } = axis;
    const row = axis.node * width;
    const nextRow = fraction > 0 ? row + width : row;
    for (let k = 0; k < targets.length; k += 2) {
      const below = table[row + targets[k]];
      values[targets[k + 1]] = below + fraction * (table[nextRow + targets[k]] - below);
    }
    return true;
  }

  /** Writes the least value that each column takes between two masses. */
  readLowest(values: Float64Array, from: number, to: number): void {
    const { axis, table, targets, width } = this;
    const inside = axis.locate(from) && axis.locate(to);
    const [first, last] = axis.span(from, to);
    for (let k = 0; k < targets.length; k += 2) {
      let lowest = inside ? Infinity : 0;
      for (let node = first; node <= last; node++) lowest = Math.min(lowest, table[node * width + targets[k]]);
      values[targets[k + 1]] = lowest;
    }
  }
}
