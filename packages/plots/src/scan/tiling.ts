import type { Lattice } from '../svg/regions.js';
import type { Bins, Direction, Ruler } from './bins.js';
import { scatteredOwners } from './scattered.js';
import type { Site } from './site.js';

/** The plane cut into cells. Each cell shows one site, or none where the scan has no point nearby. */
export interface Tiling extends Lattice {
  /** For each cell, an index of the sites, or -1. */
  owners: Int32Array;
}

/** The sites in lines of equal x or y. */
interface Lines {
  members: number[][];
  /** Halfway between the lines. */
  edges: number[];
  /** Whether the sites lie on the lines, and don't merely crowd into a few bins. */
  sharp: boolean;
}

function linesOf(sites: Site[], ruler: Ruler, direction: Direction): Lines {
  const byCell: number[][] = Array.from({ length: ruler.cells }, () => []);
  for (const [index, site] of sites.entries()) byCell[ruler.cell(site[direction])].push(index);
  const members = byCell.filter((line) => line.length > 0);
  const places = members.map((line) => line.reduce((sum, index) => sum + sites[index][direction], 0) / line.length);
  const edges = [ruler.low, ...places.slice(1).map((place, at) => (place + places[at]) / 2), ruler.high];
  const onLines = members.flatMap((line, at) =>
    line.filter((index) => Math.abs(sites[index][direction] - places[at]) <= ruler.step / 100),
  );
  return { members, edges, sharp: onLines.length >= sites.length / 2 };
}

/** A grid, however uneven. A missing point leaves its cell empty. */
function gridTiling(count: number, columns: Lines, rows: Lines): Tiling {
  const columnOf = new Int32Array(count);
  for (const [column, line] of columns.members.entries()) for (const index of line) columnOf[index] = column;
  const width = columns.members.length;
  const owners = new Int32Array(width * rows.members.length).fill(-1);
  for (const [row, line] of rows.members.entries()) for (const at of line) owners[row * width + columnOf[at]] = at;
  return { xEdges: columns.edges, yEdges: rows.edges, owners };
}

/** Lines with their own steps along them. A site reaches halfway to the next, unless the scan has a hole there. */
function stripTiling(sites: Site[], lines: Lines, ruler: Ruler, along: Direction): Tiling {
  const [length, count] = [ruler.cells, lines.members.length];
  const owners = new Int32Array(length * count).fill(-1);
  for (const [line, members] of lines.members.entries()) {
    members.sort((a, b) => sites[a][along] - sites[b][along]);
    const cells = members.map((index) => ruler.cell(sites[index][along]));
    const gaps = cells.slice(1).map((cell, at) => cell - cells[at]);
    const usual = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 2;
    const reach = (gap: number): number => {
      const bridged = Math.max(8 * usual, 4 * (gaps[gap - 1] ?? 0), 4 * (gaps[gap + 1] ?? 0));
      return (gaps[gap] <= bridged ? gaps[gap] : usual) >> 1;
    };
    for (const [at, index] of members.entries()) {
      const last = Math.min(length - 1, cells[at] + reach(at));
      for (let cell = Math.max(0, cells[at] - reach(at - 1)); cell <= last; cell++)
        owners[along === 'x' ? line * length + cell : cell * count + line] = index;
    }
  }
  const [xEdges, yEdges] = along === 'x' ? [ruler.edges(), lines.edges] : [lines.edges, ruler.edges()];
  return { xEdges, yEdges, owners };
}

/** Works out whether the points lie on a grid, on lines or anywhere, and gives each the area around it. */
export function tile(bins: Bins, sites: Site[]): Tiling {
  const [columns, rows] = [linesOf(sites, bins.x, 'x'), linesOf(sites, bins.y, 'y')];
  const [across, up] = [columns.members.length, rows.members.length];
  const few = bins.most / 4;
  if (across <= few && up <= few && sites.length >= 0.6 * across * up) return gridTiling(sites.length, columns, rows);
  if (rows.sharp && up <= across && up <= few && sites.length >= 4 * up) return stripTiling(sites, rows, bins.x, 'x');
  if (columns.sharp && across <= few && sites.length >= 4 * across) return stripTiling(sites, columns, bins.y, 'y');
  return { xEdges: bins.x.edges(), yEdges: bins.y.edges(), owners: scatteredOwners(bins, sites) };
}
