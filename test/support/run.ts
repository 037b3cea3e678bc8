import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from './shared.js';

export const commands = {
  'higgs-limits': join(root, 'packages/cli/bin/higgs-limits.js'),
  HiggsBounds: join(root, 'packages/cli/bin/HiggsBounds.js'),
  'higgs-limits-data': join(root, 'packages/compiler/bin/higgs-limits-data.js'),
};

/** Runs a built command as a user would. */
export function run(command: keyof typeof commands, args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [commands[command], ...args], {
    maxBuffer: 2 ** 28,
    ...options,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** A folder with these files, removed when the calling test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'higgs-limits-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
