import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PAIR, RECORD } from '../../test/toy.js';
import { fillRecord } from './fill.js';

const fill = (text: string, from?: string) => fillRecord(text.split('\n'), 'a.yaml', parse(PAIR).limit, from);

test('only the limit is replaced, and comments around it stay', () => {
  const [head, tail] = [`# Above\n${RECORD.split('limit:')[0]}`, '\n# Why\nnote:   as   typed # so\n'];
  const filled = fill(`# Above\n${RECORD}${tail}`);
  expect([filled.slice(0, head.length), filled.slice(-tail.length)]).toEqual([head, tail]);
  expect(parse(filled).limit).toEqual(parse(PAIR).limit);
});

test('a source stays text, whatever it holds', () => {
  for (const from of ['a: b # c', '1.0', 'two\nlines']) expect(parse(fill(RECORD, from)).source).toEqual({ from });
});

test('a record that is one flow mapping is refused, not mangled', () => {
  expect(() => fill(JSON.stringify(parse(RECORD)))).toThrow(/cannot fill in a record of this layout/);
});
