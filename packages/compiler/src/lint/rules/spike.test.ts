import { expect, test } from 'vitest';
import { findings } from '../../../test/toy.js';

test('it fires where both limits leap and come back', () => {
  expect(findings('spike', { '52, 44': '220, 192' })).toEqual([
    expect.stringMatching(/^13:13: the observed limit 220 is a spike, 4 times above/),
    expect.stringMatching(/^13:18: the expected limit 192 is a spike, 4 times above/),
  ]);
});

test('it passes over a step', () => {
  expect(findings('spike', { '55, 48': '550, 480', '60, 52': '600, 520' })).toEqual([]);
});
