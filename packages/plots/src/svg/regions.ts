import { type Attributes, element } from './markup.js';
import type { Scales } from './panel.js';

/** A lattice of cells, which may differ in size. Cell `row * columns + column` counts from the lower left. */
export interface Lattice {
  xEdges: number[];
  yEdges: number[];
}

/** The outline of the cells for which `inside` holds, as one path. Shared edges leave no seams, and the file stays small. */
export function region(
  { xEdges, yEdges }: Lattice,
  scales: Scales,
  inside: (cell: number) => boolean,
  style: Attributes,
): string {
  const [columns, rows] = [xEdges.length - 1, yEdges.length - 1];
  const stride = columns + 1;
  const steps = [1, stride, -1, -stride];
  // For each corner, one bit for each direction in which the outline leaves it: right, up, left, down.
  const exits = new Uint8Array(stride * (rows + 1));
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      if (!inside(cell)) continue;
      const corner = row * stride + column;
      if (row === 0 || !inside(cell - columns)) exits[corner] |= 1;
      if (column === columns - 1 || !inside(cell + 1)) exits[corner + 1] |= 2;
      if (row === rows - 1 || !inside(cell + columns)) exits[corner + stride + 1] |= 4;
      if (column === 0 || !inside(cell - 1)) exits[corner + stride] |= 8;
    }
  }
  // In whole tenths of a pixel, so that relative steps add up exactly.
  const xs = xEdges.map((edge) => Math.round(scales.x(edge) * 10));
  const ys = yEdges.map((edge) => Math.round(scales.y(edge) * 10));
  const x = (corner: number): number => xs[corner % stride];
  const y = (corner: number): number => ys[Math.floor(corner / stride)];
  let path = '';
  for (let start = 0; start < exits.length; start++) {
    if (exits[start] === 0) continue;
    path += `M${x(start) / 10} ${y(start) / 10}`;
    for (let corner = start; exits[corner] !== 0; ) {
      const direction = 31 - Math.clz32(exits[corner]);
      const from = corner;
      for (; exits[corner] & (1 << direction); corner += steps[direction]) exits[corner] &= ~(1 << direction);
      path += direction % 2 ? `v${(y(corner) - y(from)) / 10}` : `h${(x(corner) - x(from)) / 10}`;
    }
    path += 'z';
  }
  return path && element('path', { ...style, d: path });
}

/** `count` even steps over a range, on a linear or a logarithmic axis. */
export function evenEdges([low, high]: [number, number], count: number, log = false): number[] {
  return Array.from({ length: count + 1 }, (_, index) =>
    index === count ? high : log ? low * (high / low) ** (index / count) : low + ((high - low) * index) / count,
  );
}

/** The interval between two edges that holds a value. Values beyond the ends count to the first or the last. */
export function intervalOf(edges: ArrayLike<number>, value: number): number {
  let [low, high] = [0, edges.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
