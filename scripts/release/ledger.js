// datasets/releases.json holds the SHA-256 of every bundle that was released. So one version never names two bundles.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import parseChangeset from '@changesets/parse';

export const STEPS = ['none', 'patch', 'minor', 'major'];
export const largest = (steps) => STEPS[Math.max(0, ...steps.map((step) => STEPS.indexOf(step)))];

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
export const sumsOf = (files) => Object.fromEntries([...files].map(([name, bytes]) => [name, sha256(bytes)]));

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
export const ledgerFile = (root) => join(root, 'datasets', 'releases.json');

/** The data's package and version, the ledger, and the largest step that a pending changeset asks for. */
export function releaseState(root) {
  const { name, version } = readJson(join(root, 'datasets', 'package.json'));
  const changesets = readdirSync(join(root, '.changeset'))
    .filter((file) => file.endsWith('.md') && file !== 'README.md')
    .map((file) => parseChangeset(readFileSync(join(root, '.changeset', file), 'utf8')));
  const asked = changesets.flatMap(({ releases }) => releases.filter((release) => release.name === name));
  const ledger = existsSync(ledgerFile(root)) ? readJson(ledgerFile(root)) : {};
  return { name, version, ledger, pending: largest(asked.map(({ type }) => type)) };
}

/** What is wrong with the version of these built bundles, if anything. It needs no history. */
export function versionFault(root, bundles) {
  const { name, version, ledger, pending } = releaseState(root);
  if (!ledger[version]) {
    return `${name} ${version} is not in datasets/releases.json. Run "npm run release:data", which records it`;
  }
  if (pending !== 'none' || isDeepStrictEqual(sumsOf(bundles), ledger[version])) return undefined;
  return `the data differ from ${name} ${version}, and no changeset says so. Run "npx changeset" and pick ${name}`;
}
