// Each stated limit of the compiler and the bundle, under a cap on memory and time.
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAIR, RECORD, toy } from '../../packages/compiler/test/toy.js';
import { run } from '../support/run.js';

const MIB = 2 ** 20;
const RECORD_FILE = 'analyses/toy-1.yaml';
const IMPORT = ['--into', 'toy-2', '--quantity', 'fb', '--datasets', '.'];

function expectRefusal(cwd: string, args: string[], message: RegExp) {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=512' };
  const { status, stderr } = run('higgs-limits-data', args, { cwd, env, timeout: 60_000 });
  expect([status, stderr.slice(-400)]).toEqual([1, expect.stringMatching(message)]);
}

const lines = (count: number, line: (k: number) => string) => Array.from({ length: count }, (_, k) => line(k)).join('');

function grid(columns: number, rows: number, value: number): string {
  const table = lines(rows, (k) => `    - [${k + 1}${`,${value}`.repeat(columns)}]\n`);
  const x = Array.from({ length: columns }, (_, k) => k + 1);
  return `${PAIR.split('  x:')[0]}  x: [${x}]\n  observed:\n${table}  expected:\n${table}`;
}

test.each([
  ['a line of over 1 MiB', () => `${RECORD}note: ${'x'.repeat(MIB)}\n`, /:16:1: .* limit of 1 MiB/],
  ['nesting in brackets', () => `${RECORD}note: ${'['.repeat(100_000)}\n`, /limit of 64 levels/],
  ['nesting in lists', () => `${RECORD}note:\n${'- '.repeat(65)}x\n`, /limit of 64 levels/],
  ['101 aliases', () => `${RECORD}a: &a 1\nb: [${Array(101).fill('*a')}]\n`, /limit of 100/],
  [
    'aliases of aliases',
    () => `a0: &a0 [1]\n${lines(45, (k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]\n`)}`,
    /expand to too many/,
  ],
  ['a grid of over 4 million nodes', () => grid(2000, 2001, 1), /4002000 nodes, and the limit is 4 million/],
  ['a curve of over 4 million nodes', () => RECORD + '    - [1,1,1]\n'.repeat(4_000_000), /limit of 4 million nodes/],
  [
    'more YAML than the memory can parse',
    () => `note:\n${'  - {a: 1}\n'.repeat(1_000_000)}`,
    /needs more memory than Node has/,
  ],
  ['a mistake at every node', () => grid(500, 500, 0), /found the limit 0|more problems than these 1000/],
])('a record with %s', (_, text, message) => {
  expectRefusal(toy({ [RECORD_FILE]: text() }), ['build', '.', '--output', 'built'], message);
});

test.each([
  [RECORD_FILE, 64, ['check', '.']],
  ['a.json', 64, ['import', 'hepdata', 'a.json', ...IMPORT]],
  ['a.hlb', 256, ['inspect', 'a.hlb']],
])('%s of over %d MiB', (file, mib, args) => {
  const folder = toy({ [file]: '' });
  truncateSync(join(folder, file), mib * MIB + 1);
  expectRefusal(folder, args, new RegExp(`limit.* is ${mib} MiB`));
});

test('an imported table that is nested too deeply, or has too many nodes', () => {
  const folder = toy({
    'a.json': '{"a":'.repeat(65),
    'a.csv': `m1,m2,obs,exp\n${lines(2001, (k) => `${k + 1},${k + 3000},1,1\n`)}`,
    'long.csv': `m,obs,exp\n${'1,1,1\n'.repeat(4_000_001)}`,
    [RECORD_FILE]: PAIR,
  });
  expectRefusal(folder, ['import', 'csv', 'long.csv', ...IMPORT], /limit of 4 million/);
  expectRefusal(folder, ['import', 'hepdata', 'a.json', ...IMPORT], /limit of 64 levels/);
  expectRefusal(folder, ['import', 'csv', 'a.csv', ...IMPORT.with(1, 'toy-1'), '--force'], /limit is 4 million/);
});
