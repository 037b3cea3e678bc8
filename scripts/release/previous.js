// The bundles of the last release, which the notes are computed against.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDatasets } from '../../packages/compiler/dist/index.js';
import { sha256 } from './ledger.js';

/** The same sources give the same bytes, so the commit that recorded a release can build it again. */
function fromHistory(root, scratch) {
  const git = (...args) => spawnSync('git', args, { cwd: root, maxBuffer: 2 ** 30 });
  const commit = String(git('log', '-1', '--format=%H', '--', 'datasets/releases.json').stdout ?? '').trim();
  if (!commit) return new Map();
  mkdirSync(scratch);
  const { status } = spawnSync('tar', ['-x'], { cwd: scratch, input: git('archive', commit, 'datasets').stdout });
  return status === 0 ? buildDatasets(join(scratch, 'datasets')) : new Map();
}

function fromFolder(folder, names) {
  const present = names.filter((name) => existsSync(join(folder, name)));
  return new Map(present.map((name) => [name, readFileSync(join(folder, name))]));
}

/** They come from `folder` or else from git, and must have the sums that the ledger gives. */
export function previousBundles({ root, folder, scratch, version, sums }) {
  const files = folder ? fromFolder(folder, Object.keys(sums)) : fromHistory(root, scratch);
  const wrong = Object.keys(sums).find((name) => !files.has(name) || sha256(files.get(name)) !== sums[name]);
  if (!wrong) return files;
  throw new Error(
    `${folder ?? 'the history'} does not have ${wrong} as it was released in ${version}. ` +
      "Give --previous <folder>, with that release's bundles",
  );
}
