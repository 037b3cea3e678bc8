import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseSource } from './source.js';

const source = (text: string) => parseSource(text.split('\n'), 'a.yaml');

const cell = fc.constantFrom(
  '1',
  '-0',
  '007',
  '2.50',
  '1e-7',
  '1.5e3',
  'null',
  ' 3 ',
  '1e',
  '1.',
  '.5',
  '+1',
  'nul',
  '',
  '1 2',
);
const row = fc
  .tuple(
    fc.constantFrom('', '  ', '  ', '  ', '    '),
    fc.array(cell, { maxLength: 2 }),
    fc.constantFrom('', '', ' # c', '#c'),
  )
  .map(([indent, cells, end]) => `${indent}- [${['1', ...cells].join(',')}]${end}`);
const other = fc.constantFrom(
  'b:',
  'c: |',
  'd: "',
  '  "',
  'e: &e',
  'f: *e',
  '  -',
  '  - word',
  '    more',
  '  # c',
  '',
  'g: [',
  '  ]',
);

test('lifting rows out of the text gives what the YAML parser gives', () => {
  const attempt = (read: () => unknown) => {
    try {
      return read();
    } catch {
      return 'refused';
    }
  };
  let read = 0;
  fc.assert(
    fc.property(fc.array(fc.oneof(row, row, other), { maxLength: 5 }), (lines) => {
      const text = ['a:', ...lines, ''].join('\n');
      const wanted = attempt(() => parse(text, { logLevel: 'error' }));
      read += Number(wanted !== 'refused');
      expect(attempt(() => source(text).data)).toEqual(wanted);
    }),
    { seed: 811, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  );
  expect(read).toBeGreaterThan(300);
}, 0);

test('each value is found, among lifted rows and others', () => {
  const { data, locate } = source('rows:\n  - [1,  2]\n  - [3, 4]\n  # c\n  - [.5, 6]\n  - [7, 8]\nend: 1');
  expect(data).toEqual({
    rows: [
      [1, 2],
      [3, 4],
      [0.5, 6],
      [7, 8],
    ],
    end: 1,
  });
  const paths = [['rows', 0, 1], ['rows', '1'], ['rows', 2, 1], ['rows', 3, 0], ['rows', 9], ['end']];
  expect(paths.map((path) => Object.values(locate(path)).join(':'))).toEqual([
    '2:10',
    '3:5',
    '5:10',
    '6:6',
    '1:1',
    '7:1',
  ]);
});
