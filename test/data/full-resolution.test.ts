import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeBundle } from '@higgs-limits/bundle';
import { expect, test } from 'vitest';
import { useFullBundles } from '../support/full-bundles.js';
import { describeWithShared, root, shared } from '../support/shared.js';

const figures = (path: string) => JSON.parse(readFileSync(join(shared, 'figures', path), 'utf8'));

/** The largest relative difference, which is infinite where only one side has a value. */
function distance(found: ArrayLike<number> = [], wanted: (number | null)[] = []): number {
  if (found.length !== wanted.length) return Infinity;
  return wanted.flat().reduce((most: number, value, k) => {
    if (value === found[k] || (value === null && Number.isNaN(found[k]))) return most;
    return Math.max(most, Math.abs(found[k] / (value ?? NaN) - 1) || Infinity);
  }, 0);
}

describeWithShared('the bundles at full resolution', () => {
  const full = useFullBundles();

  test('have every node of the limits and the SM decays, and say so in their version', () => {
    const limits = new Map(figures('full/analyses.json').map(({ id, limit }) => [id, limit]));
    expect([...full.keys()]).toEqual(figures('bundles.json').map(({ name }) => name));
    for (const file of full.values()) {
      const { version, analyses, standardModel } = decodeBundle(readFileSync(file));
      expect(version).toMatch(/\+full\./);
      for (const { id, limit } of analyses.filter(({ source }) => source?.table)) {
        for (const key of ['mass', 'x', 'observed', 'expected']) {
          expect(distance(limit[key], limits.get(id)[key]?.flat()), `${id} ${key}`).toBeLessThan(1e-5);
        }
      }
      const { rows } = figures(`full/${standardModel.id}.json`).decays;
      expect(
        distance(
          standardModel.decays.values,
          rows.flatMap((row) => row.slice(1)),
        ),
      ).toBeLessThan(1e-5);
    }
  });

  test('agree with HiggsBounds on all cases, by the strict bar', () => {
    const cases = readdirSync(join(shared, 'cases'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const bundles = [...full.values()].flatMap((file) => ['--full', file]);
    const args = [join(shared, 'tools/agree.mjs'), ...bundles, ...cases.map(({ name }) => join(shared, 'cases', name))];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
    expect(stdout.match(/^ok /gm)?.length).toBeGreaterThanOrEqual(cases.length);
  });
});
