// How far two tables differ as the engine reads them, so that tables on different nodes can be compared too.
import type { Limit, MassTable } from '@higgs-limits/bundle';
import { interpolate, type Place, placeOf } from '../nodes.js';

/** How one column of numbers changed, over the nodes of both tables. */
export interface TableChange {
  /** Such as `observed` or `decays.bb`. */
  column: string;
  nodes: number;
  /** Nodes with another value, with a value for the first time, and with none any more. */
  changed: number;
  gained: number;
  lost: number;
  /** The lowest and the highest mass among those nodes. */
  masses: [number, number];
  /** The node that changed by the largest factor. */
  largest: (Place & { from: number; to: number }) | null;
}

type Reader = (place: Place) => number;

/** Less than this is rounding in the interpolation. */
const NOISE = 1e-12;

function compare(column: string, places: Place[], before: Reader, after: Reader): TableChange[] {
  const distinct = new Map(places.map((place) => [`${place.mass} ${place.x}`, place]));
  const change: TableChange = {
    column,
    nodes: 0,
    changed: 0,
    gained: 0,
    lost: 0,
    masses: [Infinity, 0],
    largest: null,
  };
  let largest = 0;
  for (const place of distinct.values()) {
    const [from, to] = [before(place), after(place)];
    if (Number.isNaN(from) && Number.isNaN(to)) continue;
    change.nodes++;
    const size = from === to ? 0 : Math.abs(Math.log(to / from));
    if (size <= NOISE) continue;
    change[Number.isNaN(from) ? 'gained' : Number.isNaN(to) ? 'lost' : 'changed']++;
    change.masses = [Math.min(change.masses[0], place.mass), Math.max(change.masses[1], place.mass)];
    if (size > largest) [largest, change.largest] = [size, { ...place, from, to }];
  }
  return change.changed + change.gained + change.lost > 0 ? [change] : [];
}

function limitReader({ mass: masses, x: xs }: Limit, values: Float64Array | undefined): Reader {
  if (!values) return () => NaN;
  if (!xs) return ({ mass, x }) => (x === undefined ? interpolate(masses, (node) => values[node], mass) : NaN);
  return ({ mass, x = NaN }) => {
    const [row, column] = [interpolate(masses, (node) => node, mass), interpolate(xs, (node) => node, x)];
    if (Number.isNaN(row + column)) return NaN;
    const corner = Math.floor(row) * xs.length + Math.floor(column);
    const [u, v] = [column % 1, row % 1];
    const part = (weight: number, node: number): number => (weight > NOISE ? weight * values[node] : 0);
    return (
      part(1 - Math.max(u, v), corner) +
      part(Math.min(u, v), corner + xs.length + 1) +
      part(Math.abs(u - v), v > u ? corner + xs.length : corner + 1)
    );
  };
}

export function compareLimits(before: Limit, after: Limit): TableChange[] {
  const places = [before, after].flatMap((limit) => [...limit.observed.keys()].map((node) => placeOf(limit, node)));
  const [old, fresh] = [before, after].map(
    ({ observed, expected, bands }): Record<string, Float64Array> => ({ observed, expected, ...bands }),
  );
  return Object.keys({ ...old, ...fresh }).flatMap((column) =>
    compare(column, places, limitReader(before, old[column]), limitReader(after, fresh[column])),
  );
}

export function compareMassTables(
  name: string,
  before: MassTable | undefined,
  after: MassTable | undefined,
): TableChange[] {
  const tables = [before, after].filter((table) => table !== undefined);
  const places = tables.flatMap((table) => [...table.mass].map((mass) => ({ mass })));
  const reader = (table: MassTable | undefined, column: string): Reader => {
    const index = table?.columns.indexOf(column) ?? -1;
    if (!table || index < 0) return () => NaN;
    return ({ mass }) => interpolate(table.mass, (node) => table.values[node * table.columns.length + index], mass);
  };
  return [...new Set(tables.flatMap(({ columns }) => columns))].flatMap((column) =>
    compare(`${name}.${column}`, places, reader(before, column), reader(after, column)),
  );
}
