import { expect, test } from 'vitest';
import { formatProcess, plotLimit } from '../index.js';

const numbers = (...values) => Float64Array.from(values);
const analysis = (limit, rest = {}) => ({
  id: 'mine',
  experiment: 'Mine',
  collider: 'LEP',
  kind: 'neutral',
  reference: { arxiv: '0811.4169' },
  process: 'h -> gamma gamma',
  signal: [],
  limit: { quantity: 'fb', mass: numbers(100, 110), observed: numbers(2, 4), expected: numbers(3, 5), ...limit },
  ...rest,
});

test('a curve has its source, its unit, its bands and the marked point', () => {
  const bands = { minus1: numbers(2, 4), plus1: numbers(4, 6) };
  const svg = plotLimit(analysis({ bands }), { marked: { label: 'My model', points: [{ mass: 105, value: 9 }] } });
  for (const words of ['h → γγ', 'arXiv:0811.4169', '[fb]', 'Expected ± 1σ', 'My model']) expect(svg).toContain(words);
  expect(svg).not.toContain('NaN');
});

test('a table with two axes and a missing node gives two maps', () => {
  const table = { x: numbers(10, 20), observed: numbers(1, 2, 3, Number.NaN), expected: numbers(1, 2, 3, 4) };
  const svg = plotLimit(analysis(table, { kind: 'pair' }));
  for (const words of ['Observed', 'Expected', 'No limit']) expect(svg).toContain(words);
  expect(svg).not.toContain('NaN');
});

test("a record's text stays text, and the same record gives the same file", () => {
  const record = analysis({}, { process: '<b>', experiment: '<i>' });
  expect(plotLimit(record)).not.toMatch(/<[bi]>/);
  expect(plotLimit(record)).toBe(plotLimit(record));
});

test('processes are written with arrows and Greek letters', () => {
  expect(formatProcess('e+e- -> h2 Z, h2 -> tau tau')).toBe('e⁺e⁻ → h₂ Z, h₂ → ττ');
});
