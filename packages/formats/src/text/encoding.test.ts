import { describe, expect, test } from 'vitest';
import { mapFiles, read, SAVED_AS } from '../../test/read.js';
import { CSV, DAT, JSON_LINES, JSON_LIST, SLHA, YAML } from '../../test/samples.js';
import { decodeText } from './encoding.js';

describe.each([
  ['.dat', DAT],
  ['SLHA', { 'a.slha': SLHA }],
  ['CSV', { 'a.csv': CSV }],
  ['JSON', { 'a.json': JSON_LIST }],
  ['JSON Lines', { 'a.jsonl': JSON_LINES }],
  ['YAML', { 'a.yaml': YAML }],
  ['SLHA without an ending', { spectr: SLHA }],
  ['CSV without an ending', { scan: CSV }],
  ['JSON Lines without an ending', { scan: JSON_LINES }],
  ['YAML without an ending', { scan: YAML }],
])('%s gives the clean result', (_, files) => {
  test.each(SAVED_AS)('with %s', async (_, save) => {
    const { points } = await read(files);
    expect(points[0].result.verdict).toBe('excluded');
    expect((await read(mapFiles(files, save))).points).toEqual(points);
  });
});

test('a guess at a code page comes with a warning', async () => {
  expect((await read({ 'a.csv': Buffer.from(CSV, 'latin1') })).scan.warnings.join()).toMatch(/a.csv is not UTF-8/);
  expect((await read({ 'a.csv': CSV })).scan.warnings).toEqual([]);
});

test('a stray byte does not spoil the UTF-8 around it', () => {
  expect(decodeText(Buffer.concat([Buffer.from('tan β, '), Buffer.from('café', 'latin1')]), 'a')).toBe('tan β, café');
});

test.each([
  [[0x1f, 0x8b, 8, 0], 'compressed with gzip'],
  [[0x50, 0x4b, 3, 4], 'a ZIP archive or a spreadsheet'],
  [[0x7f, 0x45, 0x4c, 0x46, 0, 0], 'binary, not text'],
])('what is no text is refused with its cause (%#)', async (bytes, cause) => {
  await expect(read({ 'a.csv': Uint8Array.from(bytes) })).rejects.toThrow(`a.csv: the file is ${cause}`);
});
