import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildDatasets } from '../../packages/compiler/dist/index.js';
import { versionFault } from '../../scripts/release/ledger.js';
import { execute, scratchCheckout } from '../support/checkout.js';
import { edit } from '../support/datasets.js';
import { root } from '../support/shared.js';

const faultIn = (folder: string) => versionFault(folder, buildDatasets(join(folder, 'datasets')));

test('the data are those of their version, or a changeset says that they changed', () => {
  expect(faultIn(root)).toBeUndefined();
});

const changeWindow = (folder: string) =>
  edit(join(folder, 'datasets/bundles/lep-tevatron-2008.yaml'), 'LEP: 2', 'LEP: 3');
const addChangeset = (folder: string, name: string, step: string) =>
  writeFileSync(join(folder, '.changeset/change.md'), `---\n'@higgs-limits/${name}': ${step}\n---\n\nA change\n`);

test('that check fails for changed data, until a changeset names the datasets', () => {
  const folder = scratchCheckout();
  changeWindow(folder);
  addChangeset(folder, 'engine', 'minor');
  expect(faultIn(folder)).toMatch(/no changeset says so. Run "npx changeset"/);
  addChangeset(folder, 'datasets', 'minor');
  expect(faultIn(folder)).toBeUndefined();
  edit(join(folder, 'datasets/package.json'), /"version": "[^"]*"/, '"version": "99.0.0"');
  expect(faultIn(folder)).toMatch(/99.0.0 is not in datasets\/releases.json/);
});

test('a wrong release is refused, and nothing is changed', () => {
  const folder = scratchCheckout();
  const release =
    (...args: string[]) =>
    () =>
      execute(folder, process.execPath, 'scripts/release-data.js', '--output', 'release', ...args);
  const state = () =>
    ['package.json', 'releases.json'].map((name) => readFileSync(join(folder, 'datasets', name), 'utf8'));
  const before = state();

  changeWindow(folder);
  expect(release()).toThrow(/no changeset says so/);
  addChangeset(folder, 'datasets', 'patch');
  expect(release()).toThrow(/changed by a minor step/);
  addChangeset(folder, 'datasets', 'minor');
  expect(release('--previous', 'docs')).toThrow(/does not have lep-tevatron-2008.hlb as it was released/);
  edit(join(folder, 'datasets/analyses/tevatron/cdf-9483.yaml'), '[115, 7.9,', '[115, 79,');
  expect(release()).toThrow(/slipped-decimal/);

  expect(state()).toEqual(before);
  expect(existsSync(join(folder, 'release'))).toBe(false);
});
