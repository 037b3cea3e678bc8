import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { commands } from './run.js';
import { root } from './shared.js';

const data = join(root, 'examples/data');
export const exampleScan = join(data, 'mhmax/mhmax_');
export const exampleSpectrum = readFileSync(join(data, 'spectrum.slha'), 'utf8');

/** Writes the example scan again and again until it has this many points, and gives its prefix. */
export function writeScan(folder: string, points: number): string {
  for (const name of readdirSync(join(data, 'mhmax'))) {
    const lines = readFileSync(join(data, 'mhmax', name), 'utf8')
      .trim()
      .split('\n');
    const renumbered = Array.from({ length: points }, (_, k) => lines[k % lines.length].replace(/^\d+/, `${k + 1}`));
    writeFileSync(join(folder, name), `${renumbered.join('\n')}\n`);
  }
  return join(folder, 'mhmax_');
}

/** The rows of a result file in which only the reason and the warning may hold a comma. */
export function csvRows(text: string): Record<string, string>[] {
  const [header, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => Array.from(line.matchAll(/(?:^|,)("(?:[^"]|"")*"|[^,]*)/g), ([, cell]) => cell));
  return rows.map((row) => Object.fromEntries(header.map((name, k) => [name, row[k]])));
}

/** Starts `higgs-limits`, which is ended with the calling test at the latest. */
export function start(args: string[], options = {}, command = commands['higgs-limits']) {
  const child = spawn(process.execPath, [command, ...args], options);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (part) => {
    stderr += part;
  });
  const ended = new Promise<{ status: number | null; signal: string | null; stderr: string }>((resolve) =>
    child.on('close', (status, signal) => resolve({ status, signal, stderr })),
  );
  return { child, ended };
}
