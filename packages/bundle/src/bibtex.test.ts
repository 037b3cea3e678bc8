import { expect, test } from 'vitest';
import { type Analysis, bibtex, citation } from './index.js';

const analysis = (id: string, reference: object) => ({ id, experiment: 'A&B', reference }) as Analysis;

test('each source is cited once, after the method, with TeX escaped', () => {
  const text = bibtex({
    name: 'toy',
    version: '1.0.0',
    analyses: [
      analysis('a', { arxiv: '1234.5678', detail: 'table 1' }),
      analysis('b', { arxiv: '1234.5678', detail: 'table 2' }),
      analysis('c', { note: 'Note #7_b' }),
    ],
  });
  expect(text.match(/^@\w+\{[^,]+/gm)).toEqual(['@article{Bechtle:2008jh', '@misc{arXiv:1234.5678', '@misc{Note-7_b']);
  expect(text).toContain('annote = {a, b}');
  expect(text).toContain('author = {{A\\&B}}');
  expect(text).toContain('howpublished = {Note \\#7\\_b}');
});

test('only arXiv numbers of the new style take a prefix', () => {
  expect(citation({ arxiv: '1234.5678', detail: 'table I' })).toBe('arXiv:1234.5678, table I');
  expect(citation({ arxiv: 'hep-ex/0123456' })).toBe('hep-ex/0123456');
});
