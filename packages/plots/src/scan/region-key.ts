import { inkOn } from '../svg/colours.js';
import { text } from '../svg/markup.js';
import type { Scales } from '../svg/panel.js';
import { intervalOf, type Lattice } from '../svg/regions.js';

/** In pixels. */
const STEP = 3;
const LEAST_DEPTH = 2;

/** Writes a letter at the place furthest inside a region, if there is room for it. */
export function regionKey(
  { xEdges, yEdges }: Lattice,
  scales: Scales,
  inside: (cell: number) => boolean,
  key: string,
  colour: string,
): string {
  const [xs, ys] = [xEdges.map(scales.x), yEdges.map((edge) => -scales.y(edge))];
  const samples = (edges: number[]): number[] =>
    Array.from({ length: Math.floor((edges[edges.length - 1] - edges[0]) / STEP) }, (_, at) =>
      intervalOf(edges, edges[0] + (at + 0.5) * STEP),
    );
  const [columns, rows] = [samples(xs), samples(ys)];
  // The side of the largest square of the region whose upper right corner is this sample.
  let below = columns.map(() => 0);
  let best = { side: 0, column: 0, row: 0 };
  for (const [row, cellRow] of rows.entries()) {
    const sides: number[] = [];
    for (const [column, cellColumn] of columns.entries()) {
      const smallest = Math.min(below[column], below[column - 1] ?? 0, sides[column - 1] ?? 0);
      sides.push(inside(cellRow * (xs.length - 1) + cellColumn) ? smallest + 1 : 0);
      if (sides[column] > best.side) best = { side: sides[column], column, row };
    }
    below = sides;
  }
  if (best.side <= LEAST_DEPTH) return '';
  const middle = (start: number, corner: number): number => start + (corner + 1 - best.side / 2) * STEP;
  const place = { x: middle(xs[0], best.column), y: 4 - middle(ys[0], best.row) };
  return text(key, { ...place, 'text-anchor': 'middle', 'font-size': 11, 'font-weight': 'bold', fill: inkOn(colour) });
}
