import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { run } from './run.js';
import { root, shared } from './shared.js';

export const distribution = join(shared, 'higgsbounds-4.1.0');

/** Call it in a suite. Before its tests run, the map has the file of each bundle at full resolution, by name. */
export function useFullBundles(): Map<string, string> {
  const files = new Map<string, string>();
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'higgs-limits-full-'));
    const args = ['import', 'higgsbounds', distribution, '--output', folder];
    const { status, stderr } = run('higgs-limits-data', args, { cwd: root });
    if (status !== 0) throw new Error(stderr);
    for (const file of readdirSync(folder)) files.set(basename(file, '.hlb'), join(folder, file));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return files;
}
