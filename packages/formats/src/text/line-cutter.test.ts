import { expect, test } from 'vitest';
import { withLines } from './line-cutter.js';
import { dataRecords } from './lines.js';
import { memorySource } from './source.js';

const COMMA = 44;

function records(text: string, delimiter?: number, perBlock = 2) {
  return withLines(memorySource('a', text), (lines) => {
    lines.delimiter = delimiter;
    const found = [];
    for (let block = lines.take(perBlock); block.records > 0; block = lines.take(perBlock)) {
      const ofBlock = [...dataRecords(block, delimiter)];
      expect(ofBlock).toHaveLength(block.records);
      expect(block.bytes.length).toBeLessThan(2 ** 19);
      found.push(...ofBlock.map(({ line, text }) => `${line}: ${text}`));
    }
    return found;
  });
}

test('a long run of comments is not kept, and the lines keep their numbers', () => {
  const comments = `# ${'a point that was commented out '.repeat(3)}\n`.repeat(50_000);
  expect(records(`1\n${comments}2\n${comments}\n3`, undefined, 3)).toEqual(['1: 1\n', '50002: 2\n', '100004: 3\n']);
});

test('a quoted cell of CSV may hold line ends, also as its first character', () => {
  expect(records('"\n# a",1\n,,\nb"c,"d""\n"\n# "\n2\n', COMMA)).toEqual([
    '1: "\n# a",1\n',
    '4: b"c,"d""\n"\n',
    '7: 2\n',
  ]);
});

test.each([1, 2 ** 21])('a quote that is open for %d lines is named as the cause', (lines) => {
  expect(() => records(`1\n"a${'\n'.repeat(lines)}`, COMMA)).toThrow('a:2: a quote is never closed');
});

test.each(['1\n2', '1\n"2\n', '1\n"2\n3'])('the records of a block end even if it is cut short, as %j', (text) => {
  const found = [];
  for (const record of dataRecords({ bytes: new TextEncoder().encode(text), firstLine: 1, records: 2 }, COMMA)) {
    if (found.push(record.text) > 2) break;
  }
  expect(found).toEqual(['1\n', text.slice(2)]);
});
