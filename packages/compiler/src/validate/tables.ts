import type { Path, Report } from '../problems.js';
import { count } from '../words.js';

export type Row = readonly (number | null)[];

/** The engine takes values this close as one node. */
export const SAME_NODE = 1e-6;

export function checkRising(nodes: Row, name: string, pathOf: (index: number) => Path, report: Report): void {
  let previous: number | undefined;
  nodes.forEach((node, index) => {
    if (node === null || node < 0) report(pathOf(index), `${name}: found ${node}, expected a number, at least 0`);
    if (typeof node !== 'number' || !(node >= 0 && node < Infinity)) return;
    if (previous !== undefined && Math.abs(node - previous) <= SAME_NODE) {
      report(pathOf(index), `${name} ${node} is repeated; each node must be above the one before it`);
    } else if (previous !== undefined && node < previous) {
      report(pathOf(index), `${name} ${node} is out of order: it follows ${previous}, and nodes must rise`);
    }
    previous = node;
  });
}

export function checkRowLengths(rows: Row[], length: number, holds: string, path: Path, report: Report): void {
  rows.forEach((row, index) => {
    if (row.length === length) return;
    report([...path, index], `ragged table: found ${count(row.length, 'value')}, expected ${length} (${holds})`);
  });
}

export function checkDistinct(names: [name: string, path: Path][], what: string, report: Report): void {
  const seen = new Set<string>();
  for (const [name, path] of names) {
    if (seen.has(name)) report(path, `the ${what} "${name}" is repeated; each must have a name of its own`);
    seen.add(name);
  }
}
