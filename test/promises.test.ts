// What a release promised. Mend the code, never these fixtures.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { succeed } from './support/datasets.js';
import { csvRows } from './support/scans.js';
import { root } from './support/shared.js';

const folder = join(root, 'test/fixtures/results-1');
const stored = (name) => readFileSync(join(folder, name), 'utf8');
const output = (...args) => succeed(folder, 'higgs-limits', ...args);

test('the exports are those of the API reports', () => {
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'scripts/api-report.js'), '--check']);
  expect(status, String(stderr)).toBe(0);
});

test.each(['csv', 'json', 'jsonl'])('stored results in %s are still merged and plotted', (format) => {
  expect(output('merge', `shard2.${format}`, `shard1.${format}`)).toBe(stored(`results.${format}`));
  expect(output('plot', `results.${format}`, '--x', 'h1.mass', '--y', 'mixing')).toContain('<svg');
});

test('the stored input and bundle still give each stored column', () => {
  const check = (format) =>
    output('check', 'points.csv', '--bundle', '../format-1/format-1.hlb', '--top', '1', '--format', format);
  expect(csvRows(check('csv'))).toMatchObject(csvRows(stored('results.csv')));
  const nearly = (_, value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value);
  expect(JSON.parse(check('json'), nearly)).toMatchObject(JSON.parse(stored('results.json'), nearly));
});
