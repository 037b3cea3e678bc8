import type { MassTable } from '@higgs-limits/bundle';
import { Axis } from './axis.js';

const indexed = new WeakMap<MassTable, SmTable>();

/** A table of the SM reference, linear between its nodes and 0 outside them. */
export class SmTable {
  /** The rows, and then two of zeros, so that each row has a next one and a mass outside has a row. */
  readonly data: Float64Array;
  readonly width: number;
  private readonly axis: Axis;
  private readonly outside: number;

  static of(table: MassTable): SmTable {
    const own = indexed.get(table) ?? new SmTable(table);
    indexed.set(table, own);
    return own;
  }

  private constructor({ mass, columns, values }: MassTable) {
    this.axis = new Axis(mass);
    this.width = columns.length;
    this.outside = values.length;
    this.data = new Float64Array(values.length + 2 * columns.length);
    this.data.set(values);
  }

  /** Writes where the row at a mass starts into one slot, and the fraction into the next. False outside the table. */
  locate(values: Float64Array, massSlot: number, rowSlot: number): boolean {
    const { axis } = this;
    axis.value = values[massSlot];
    const inside = axis.find();
    values[rowSlot] = inside ? axis.node * this.width : this.outside;
    values[rowSlot + 1] = inside ? axis.fraction : 0;
    return inside;
  }

  /** From the entry at this place, a fraction of the way to the one in the next row. */
  between(place: number, fraction: number): number {
    const { data } = this;
    return data[place] + fraction * (data[place + this.width] - data[place]);
  }

  /** The least value that a column takes between two masses. */
  lowest(column: number, from: number, to: number): number {
    const { axis, data, width } = this;
    if (!axis.covers(from, to)) return 0;
    const span = axis.span(from, to);
    let lowest = Infinity;
    for (let node = span[0]; node <= span[1]; node++) lowest = Math.min(lowest, data[node * width + column]);
    return lowest;
  }
}
