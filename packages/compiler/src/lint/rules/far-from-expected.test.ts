import { expect, test } from 'vitest';
import { findings } from '../../../test/toy.js';

test('it fires beyond a factor of 4, on either side', () => {
  expect(findings('far-from-expected', { '100, 50': '100, 9', '130, 60': '130, 210' })).toEqual([
    expect.stringMatching(/^12:13: the observed limit 9 is 0.23 times the expected 40/),
    expect.stringMatching(/^15:13: the observed limit 210 is 4 times the expected 52/),
  ]);
  expect(findings('far-from-expected', { '130, 60': '130, 207' })).toEqual([]);
});
