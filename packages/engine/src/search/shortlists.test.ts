import { expect, test } from 'vitest';
import { final, paper, term, toyAnalysis, toyBoson, toyBundle } from '../../test/bundles.js';
import { createChecker } from '../index.js';

test.each([paper, final])('along the masses of $name, the shortlists hold the most sensitive channel', (bundle) => {
  const batch = createChecker(bundle, { selection: 'global' }).batch([
    'h1.mass',
    'h2.mass',
    'h1.kappa.all',
    'h2.kappa.all',
  ]);
  for (let mass = 1; mass < 362; mass += mass < 210 ? 1 : 5) {
    for (const gap of [0, 1.9, 10, 40]) {
      const row = Float64Array.of(mass, mass + gap, 0.5 + (mass % 3), 1);
      expect(batch.check(row).channel, `${row}`).toEqual(batch.rank(row)[0] ?? null);
    }
  }
});

test('a channel that is only just more sensitive is found', () => {
  const other = toyAnalysis('other', { observed: 1 - 1e-9 }, { signal: [term('lep.ZH')] });
  const checker = createChecker(toyBundle([toyAnalysis('first'), other]));
  expect(checker.check({ neutral: [toyBoson(50), toyBoson(100, 1 + 1e-9)] }).channel).toMatchObject({
    analysis: 'other',
    j: 2,
  });
});

test('a boson beyond the end of a table adds to a group within it', () => {
  const checker = createChecker(toyBundle([toyAnalysis('early', { mass: [10, 100] }, { window: 20 })]));
  expect(checker.check({ neutral: [toyBoson(85), toyBoson(105)] }).channel).toMatchObject({ combined: 2, obsratio: 2 });
});

test('a group wins by the sum of its rates', () => {
  const checker = createChecker(toyBundle([toyAnalysis('flat')]));
  const { channel } = checker.check({ neutral: [toyBoson(50, 1.5), toyBoson(100), toyBoson(101)] });
  expect(channel).toMatchObject({ j: 2, obsratio: 2 });
});
