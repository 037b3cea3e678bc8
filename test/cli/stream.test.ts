import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { csvRows, start } from '../support/scans.js';

const point = (mass, more = {}) => JSON.stringify({ neutral: [{ mass, kappa: { all: 1 } }], ...more });

test('check - answers each line before the next is sent, and goes on after a bad one', async () => {
  const { child, ended } = start(['check', '-']);
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (line) => {
    child.stdin.write(`${line}\n`);
    return JSON.parse((await answers.next()).value);
  };
  expect(await ask(point(110))).toMatchObject({ n: 1, result: 0, analysis: 'lep-14b' });
  expect(await ask('{"neutral": [')).toMatchObject({ n: 2, result: -1, error: expect.stringContaining('input:2') });
  expect(await ask('{"id": "x", "neutral": [{"mas": 1}]}')).toMatchObject({
    n: 'x',
    error: expect.stringMatching(/mass/),
  });
  expect(await ask(' '.repeat(3 * 2 ** 20))).toMatchObject({ result: -1, error: expect.stringContaining('1 MiB') });
  const unphysical = await ask(point(-1));
  expect([unphysical.result, unphysical.error]).toEqual([-1, undefined]);
  expect(await ask(`\n${point(125, { parameters: { a: 2 } })}`)).toMatchObject({ n: 6, result: 1, a: 2 });
  child.stdin.end();
  expect((await ended).status).toBe(0);
});

test.each(['utf8', 'utf16le'] as const)(
  'standard input may be %s with a mark, CRLF and no last line end',
  (encoding) => {
    const input = Buffer.from(`\ufeff${point(110)}\r\n${point(125)}`, encoding);
    const { stdout } = run('higgs-limits', ['check', '-', '--format', 'csv'], { input });
    expect(csvRows(stdout).map((row) => [row.result, row['h1.mass']])).toEqual([
      ['0', '110'],
      ['1', '125'],
    ]);
  },
);
