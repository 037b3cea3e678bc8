import { expect, test } from 'vitest';
import { findings } from '../../../test/toy.js';

const withBands = (edges: string) => ({
  'expected]': 'expected, minus1, plus1]',
  '40]': `40, ${edges}]`,
  '44]': '44, 30, 60]',
  '48]': '48, null, null]',
  '52]': '52, 40, 70]',
});

test('it fires on distances in place of edges', () => {
  expect(findings('band-order', withBands('10, 15'))).toEqual([
    expect.stringMatching(/^12:25: plus1 15 is below expected 40/),
  ]);
  expect(findings('band-order', withBands('30, 55'))).toEqual([]);
});
