import { expect, test } from 'vitest';
import { findings } from '../../../test/toy.js';

test('it fires without an arXiv number or a note', () => {
  expect(findings('missing-reference', { 'note: Note 1': 'detail: table 1' })).toEqual([
    expect.stringMatching(/^4:1: /),
  ]);
  expect(findings('missing-reference', { 'note: Note 1': 'arxiv: "1234.5678"' })).toEqual([]);
});
