import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDatasets } from '../../packages/compiler/dist/index.js';
import { ledgerFile, releaseState, sumsOf } from '../../scripts/release/ledger.js';
import { withDatasets } from './datasets.js';
import { root } from './shared.js';

const ROOT_FILES = [
  'package.json',
  'pnpm-workspace.yaml',
  'tsconfig.base.json',
  'LICENSE',
  'scripts',
  '.changeset/config.json',
];
const DATASET_FILES = ['build.js', 'tsconfig.json', 'src', 'README.md'];
const PACKAGES = ['schemas', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)];

/** Runs a program without the settings of the npm command that started the tests. */
export function execute(cwd: string, command: string, ...args: string[]): string {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|git_|init_cwd)/i.test(name));
  return execFileSync(command, args, { cwd, env: Object.fromEntries(inherited), encoding: 'utf8', stdio: 'pipe' });
}

function commit(folder: string) {
  execute(folder, 'git', 'add', 'datasets', '.changeset');
  execute(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Data',
  );
}

/** A built checkout in which data can be released, with no pending changeset. It borrows this one's dependencies. */
export function scratchCheckout(): string {
  const folder = withDatasets({ '.gitignore': 'node_modules\ndist\n' });
  const built = PACKAGES.flatMap((name) => ['package.json', 'bin', 'dist'].map((part) => `${name}/${part}`));
  for (const path of [...ROOT_FILES, ...DATASET_FILES.map((name) => `datasets/${name}`), ...built]) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  for (const path of ['.', 'datasets', ...PACKAGES].map((name) => `${name}/node_modules`)) {
    if (existsSync(join(root, path))) symlinkSync(join(root, path), join(folder, path));
  }
  // It is installed and built, and the real set-up would write into the borrowed folders.
  writeFileSync(join(folder, 'scripts/setup.js'), '');
  mkdirSync(join(folder, 'docs'));
  // Changes of the data that wait for a release here count as released there.
  rmSync(join(folder, 'datasets/releases.json'));
  const { version } = releaseState(folder);
  writeFileSync(ledgerFile(folder), JSON.stringify({ [version]: sumsOf(buildDatasets(join(folder, 'datasets'))) }));
  execute(folder, 'git', 'init', '--initial-branch=main');
  commit(folder);
  return folder;
}
