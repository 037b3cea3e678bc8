import { expect, test } from 'vitest';
import { omissionWarnings } from './names.js';

const warningsFor = (...names) => omissionWarnings(['mass', ...names].map((name) => `h1.${name}`)).join();

test('what is probably left out by oversight gets a warning', () => {
  expect(warningsFor()).toContain('no production');
  expect(warningsFor('production.lep.ZH')).toContain('no branching ratios');
  expect(warningsFor('kappa.WW', 'kappa.tt')).toContain('gg is not given');
});

test('a boson with all that it needs gets none', () => {
  expect(warningsFor('production.lep.ZH', 'br.bb')).toBe('');
  expect(warningsFor('kappa.WW')).toBe('');
  for (const name of ['kappa.all', 'kappaSquared.gg', 'production.tev.H'])
    expect(warningsFor('kappa.tt', name)).toBe('');
});
