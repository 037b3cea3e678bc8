import { expect, test } from 'vitest';
import { findings, PAIR } from '../../../test/toy.js';

test.each([
  [{ '110, 52': '110, 520' }, /^13:13: the observed limit 520 .* 52 would fit/],
  [{ '55, 48': '55, 4.8' }, /^14:17: the expected limit 4.8 .* 48 would fit/],
  [{ '130, 60': '130, 6' }, /^15:13: the observed limit 6 .* 60 would fit/],
])('it names the number that slipped: %o', (changes, message) => {
  expect(findings('slipped-decimal', changes)).toEqual([expect.stringMatching(message)]);
});

test('it sees a table with two axes', () => {
  expect(findings('slipped-decimal', { '60, 0.1,': '60, 0.01,' }, PAIR)).toEqual([expect.stringMatching(/^13:12: /)]);
});

test('it passes over a limit that rises steeply in both columns', () => {
  expect(findings('slipped-decimal', { '60, 52': '600, 520' })).toEqual([]);
});
