import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bibtex, decodeBundle } from '../../packages/bundle/dist/index.js';
import { buildDatasets, checkDatasets, DatasetError } from '../../packages/compiler/dist/index.js';
import { root, runTool } from '../tools.js';
import { ledgerFile, releaseState, STEPS, sha256, sumsOf, versionFault } from './ledger.js';
import { compareReleases } from './notes.js';
import { previousBundles } from './previous.js';

const datasets = join(root, 'datasets');

function tool(command, ...args) {
  const { status, stdout, stderr, error } = runTool(command, args, ['ignore', 'pipe', 'pipe']);
  if (status !== 0) throw new Error(`"${command} ${args.join(' ')}" failed:\n${stdout ?? ''}${stderr ?? error}`);
}

/** Refuses a version that does not fit the data. Gives the bundles of the release before. */
function checkVersion({ previous: folder, scratch }) {
  const { name, version, ledger, pending } = releaseState(root);
  const bundles = buildDatasets(datasets);
  const released = Object.keys(ledger);
  const repeats = pending === 'none' && released.includes(version);
  if (repeats && versionFault(root, bundles)) throw new Error(versionFault(root, bundles));

  const last = repeats ? released[released.indexOf(version) - 1] : released.at(-1);
  if (!last) return new Map();
  const before = previousBundles({
    root,
    folder,
    scratch: join(scratch, 'previous'),
    version: last,
    sums: ledger[last],
  });
  // `changeset version` may have run already, for a release of the code.
  const taken = STEPS.at(-1 - [0, 1, 2, 3].find((k) => k === 3 || last.split('.')[k] !== version.split('.')[k]));
  const { step } = compareReleases(before, bundles);
  if ([pending, taken].every((given) => STEPS.indexOf(given) < STEPS.indexOf(step))) {
    throw new Error(`the data changed by a ${step} step since ${last}, and no changeset of ${name} asks for that much`);
  }
  return before;
}

/** The tarball, and the bundles that are in it. */
function pack(scratch) {
  tool('pnpm', '--dir', datasets, 'run', 'build');
  tool('pnpm', '--dir', datasets, 'pack', '--pack-destination', join(scratch, 'packed'));
  const read = (folder, ending) =>
    readdirSync(folder)
      .filter((file) => file.endsWith(ending))
      .sort()
      .map((file) => [file, readFileSync(join(folder, file))]);
  return { tarball: read(join(scratch, 'packed'), '.tgz'), bundles: new Map(read(join(datasets, 'dist'), '.hlb')) };
}

/** `scratch` is an empty folder on the same disk as `output`. Gives the name and version of what was released. */
export function makeRelease({ output, previous, scratch }) {
  if (existsSync(output) && readdirSync(output).length > 0) throw new Error(`${output} is not empty`);
  const before = checkVersion({ previous, scratch });
  const problems = checkDatasets(datasets);
  if (problems.length > 0) throw new DatasetError(problems);

  // No file has been changed up to here.
  if (releaseState(root).pending !== 'none') tool('changeset', 'version');
  const { name, version, ledger } = releaseState(root);
  const { tarball, bundles } = pack(scratch);
  const contents = [...bundles.values()].map((bytes) => decodeBundle(bytes));
  if (contents.some((bundle) => bundle.version !== version)) throw new Error(`${version} was released with other data`);

  const analyses = new Map(contents.flatMap((bundle) => bundle.analyses.map((analysis) => [analysis.id, analysis])));
  const files = new Map([
    ...bundles,
    ...tarball,
    ['references.bib', bibtex({ name, version, analyses: [...analyses.values()] })],
    ['NOTES.md', `# ${name} ${version}\n\n${compareReleases(before, bundles).notes}`],
  ]);
  files.set('SHA256SUMS', [...files].map(([file, bytes]) => `${sha256(bytes)}  ${file}\n`).join(''));
  const staged = join(scratch, 'release');
  mkdirSync(staged);
  for (const [file, bytes] of files) writeFileSync(join(staged, file), bytes);
  writeFileSync(ledgerFile(root), `${JSON.stringify({ ...ledger, [version]: sumsOf(bundles) }, null, 2)}\n`);
  renameSync(staged, output);
  return `${name} ${version}`;
}
