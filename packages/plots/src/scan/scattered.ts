import { Delaunay } from 'd3-delaunay';
import type { Bins } from './bins.js';
import type { Site } from './site.js';

type Place = [number, number];

/** A triangle with a side of more than this many usual ones spans a hole in the scan. */
const LONGEST_SIDE = 4.5;

const distance = (a: Place, b: Place): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const turn = (a: Place, b: Place, x: number, y: number): number =>
  (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);

function fillTriangle(covered: Uint8Array, columns: number, rows: number, [a, b, c]: Place[]): void {
  const span = (axis: number, cells: number): number[] => [
    Math.max(0, Math.floor(Math.min(a[axis], b[axis], c[axis]) * cells)),
    Math.min(cells - 1, Math.floor(Math.max(a[axis], b[axis], c[axis]) * cells)),
  ];
  const [[left, right], [bottom, top]] = [span(0, columns), span(1, rows)];
  for (let row = bottom; row <= top; row++) {
    for (let column = left; column <= right; column++) {
      const [x, y] = [(column + 0.5) / columns, (row + 0.5) / rows];
      const [ab, bc, ca] = [turn(a, b, x, y), turn(b, c, x, y), turn(c, a, x, y)];
      if (Math.min(ab, bc, ca) >= -1e-15 || Math.max(ab, bc, ca) <= 1e-15) covered[row * columns + column] = 1;
    }
  }
}

/** Gives each cell of the bins to the nearest site, as far as the sites cover the plane. */
export function scatteredOwners({ x, y }: Bins, sites: Site[]): Int32Array {
  const [columns, rows] = [x.cells, y.cells];
  // In the unit square, so that distances are those that the reader sees.
  const places = sites.map((site): Place => [(x.cell(site.x) + 0.5) / columns, (y.cell(site.y) + 0.5) / rows]);
  const mesh = Delaunay.from(places);
  const corners = (first: number): Place[] => [0, 1, 2].map((corner) => places[mesh.triangles[first + corner]]);
  const triangles = sites.length < 3 ? 0 : mesh.triangles.length / 3;
  const sides = new Float64Array(3 * triangles).map((_, side) =>
    distance(places[mesh.triangles[side]], places[mesh.triangles[side % 3 === 2 ? side - 2 : side + 1]]),
  );
  const usual = sides.toSorted()[sides.length >> 1] ?? 1;
  const covered = new Uint8Array(columns * rows);
  for (let first = 0; first < sides.length; first += 3) {
    if (Math.max(sides[first], sides[first + 1], sides[first + 2]) <= Math.min(0.25, LONGEST_SIDE * usual))
      fillTriangle(covered, columns, rows, corners(first));
  }
  const radius = Math.min(0.02, Math.max(0.005, usual / 2));
  const owners = new Int32Array(columns * rows).fill(-1);
  for (const [index, site] of sites.entries()) owners[y.cell(site.y) * columns + x.cell(site.x)] = index;
  let nearest = 0;
  return owners.map((owner, cell) => {
    const centre: Place = [((cell % columns) + 0.5) / columns, (Math.floor(cell / columns) + 0.5) / rows];
    nearest = owner >= 0 ? owner : mesh.find(centre[0], centre[1], nearest);
    return covered[cell] || distance(centre, places[nearest]) <= radius ? nearest : -1;
  });
}
