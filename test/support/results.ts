import { expect } from 'vitest';
import { run } from './run.js';

export type Row = Record<string, string>;

/** The rows of a table whose leading columns, which hold the result, have no quoted cells. */
export function rowsOf(csv: string): Row[] {
  const [header, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(header.map((name, k) => [name, cells[k]])));
}

export function checked(...args: string[]): Row[] {
  const { status, stdout, stderr } = run('higgs-limits', ['check', ...args, '--format', 'csv']);
  expect(status, stderr).toBe(0);
  return rowsOf(stdout);
}

/** The shipped tables are thinned, most of all LEP's of two bosons. */
export function expectReference(found: Row | undefined, { result, analysis, j, i, combined, obsratio }: Row) {
  expect(found).toMatchObject({ result, analysis, j, i, combined });
  const tolerance = i === '' ? 0.03 : 0.25;
  expect(Math.abs(Number(found?.obsratio) - Number(obsratio)), found?.n).toBeLessThanOrEqual(
    tolerance * Number(obsratio),
  );
}
