import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from './support/run.js';
import { root } from './support/shared.js';

const scan = join(root, 'examples/data/mhmax/mhmax_');
const plane = ['--x', 'additional1', '--y', 'additional2'];
const plot = (input: string, ...args: string[]) => run('higgs-limits', ['plot', '-', ...args], { input });

const RESULTS = `n,result,analysis,obsratio,collider,h1.mass,bundle,bundleVersion
1,0,mine,2.5,LEP,100,own,2.0.0
2,1,mine,0.5,LEP,110,own,2.0.0
3,1,,0,,120,own,2.0.0
4,-1,,0,,130,own,2.0.0
5,-1,,0,,,own,2.0.0
`;

test('CSV, JSON and JSON Lines give the same plane, which names colliders, processes and the bundle', () => {
  const [csv, ...others] = ['csv', 'json', 'jsonl'].map(
    (format) => plot(run('higgs-limits', ['check', scan, '--format', format]).stdout, ...plane).stdout,
  );
  for (const words of ['Excluded by LEP', 'Excluded by Tevatron', 'cdf-9071: pp̄', 'lep-tevatron-2008', '300 points'])
    expect(csv).toContain(words);
  expect(others).toEqual([csv, csv]);
});

test('a curve keeps untested and invalid points apart, and labels stay text', () => {
  const cwd = scratch({ 'results.csv': RESULTS });
  const args = ['--x', 'h1.mass', '--x-log', '--x-label', '<b>mass', '--output', 'out.svg'];
  expect(run('higgs-limits', ['plot', 'results.csv', ...args], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  const svg = readFileSync(join(cwd, 'out.svg'), 'utf8');
  for (const words of ['No analysis applies', 'Invalid point', '&lt;b&gt;mass', 'own 2.0.0', '1 point off the axes'])
    expect(svg).toContain(words);
});

test('results that a spreadsheet has saved give the same plot', () => {
  const saved = `\ufeffMy scan\n${RESULTS.replaceAll(',', ';').replace(/\.5/g, ',5')};;;\n`.replaceAll('\n', '\r\n');
  expect(plot(saved, '--x', 'h1.mass')).toEqual({ ...plot(RESULTS, '--x', 'h1.mass'), status: 0 });
});

test.each([
  [RESULTS, '', 2, 'plot needs --x'],
  [RESULTS, '--x h1.mas', 2, 'Did you mean "h1.mass"'],
  [RESULTS, '--x h1.mass --y-log', 2, '--y-log needs --y'],
  [RESULTS, '--x h1.mass --x-range 9:1', 2, 'two rising numbers'],
  [RESULTS, '--x h1.mass --x-range -9:-1', 1, 'none of the 5 points can be shown'],
  [RESULTS, '--x analysis', 1, ':2: column analysis: found "mine", expected a number'],
  [RESULTS.replace('110,own', '110,other'), '--x h1.mass', 1, ':3: column bundle: found "other", expected one bundle'],
  [RESULTS.slice(0, -8), '--x h1.mass', 1, ':6: found 7 cells, but the header has 8'],
  ['h1.mass\n125\n', '--x h1.mass', 1, 'expected the results of check'],
  ['[\n{"result":1,"h1.mass":1},\n', '--x h1.mass', 1, 'cut off'],
])('refuses case %#, and writes nothing', (input, args, status, message) => {
  const output = join(scratch(), 'out.svg');
  const answer = plot(input, ...args.split(' ').filter(Boolean), '--output', output);
  expect([answer.status, answer.stderr, existsSync(output)]).toEqual([status, expect.stringContaining(message), false]);
});
