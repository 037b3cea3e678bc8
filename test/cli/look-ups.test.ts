import { expect, test } from 'vitest';
import { succeed } from '../support/datasets.js';
import { run, scratch } from '../support/run.js';
import { csvRows, exampleScan, exampleSpectrum } from '../support/scans.js';
import { root } from '../support/shared.js';

const output = (...args) => succeed(root, 'higgs-limits', ...args);

test('explain accounts for every analysis', () => {
  const folder = scratch({
    'a.yaml': 'neutral: [{ mass: 165, kappaSquared: { all: 1, gg: 9 } }, { mass: 100, br: { bb: 1 } }]',
  });
  const text = succeed(folder, 'higgs-limits', 'explain', 'a.yaml');
  for (const { id } of JSON.parse(output('analyses', '--format', 'json'))) expect(text).toContain(` ${id} `);
  expect(text).toMatch(/165 GeV is outside/);
  expect(text).toMatch(/departs from the SM's pattern by [\d.]+%/);
  expect(text).toMatch(/not given for h2: .*lep.ZH/);
  expect(text).not.toMatch(/not given.*bH-pt/);
});

test('explain suggests the whole name of a spectrum', () => {
  const folder = scratch({ 'a.slha': exampleSpectrum });
  expect(run('higgs-limits', ['explain', folder, '--point', 'a']).stderr).toContain('Did you mean "a.slha"?');
});

test('explain picks a point of a scan by its id', () => {
  const row = csvRows(output('check', exampleScan))[20];
  const point = JSON.parse(output('explain', exampleScan, '--point', row.n, '--format', 'json'));
  expect(point.channel.analysis).toBe(row.analysis);
  expect(point.channel.obsratio).toBeCloseTo(Number(row.obsratio), 6);
  expect(run('higgs-limits', ['explain', exampleScan, '--point', 'none']).status).toBe(1);
});

test('analyses lists a bundle, and what to cite', () => {
  const rows = (...args) => csvRows(output('analyses', '--format', 'csv', ...args));
  expect(rows()).toHaveLength(87);
  expect(rows('--bundle', 'lep-tevatron-2008', '--experiments', 'onlyL')).toHaveLength(11);
  expect(rows('lep-14b').map(({ id }) => id)).toEqual(['lep-14b']);
  expect(run('higgs-limits', ['analyses', 'lep-14']).status).toBe(2);
  const bibtex = output('analyses', '--bibtex', '--experiments', 'onlyL');
  expect(bibtex).toMatch(/0811\.4169.*hep-ex\/0602042/s);
  expect(bibtex).not.toContain('CDF');
});

test('sm gives no number outside a table', () => {
  const [light, heavy] = JSON.parse(output('sm', '125', '900', '--format', 'json'));
  expect(light.width).toBeCloseTo(0.0041, 4);
  expect(light['br.bb']).toBeCloseTo(0.58, 2);
  expect(light['fb.Tevatron.WH']).toBeGreaterThan(100);
  expect(heavy['fb.Tevatron.WH']).toBeNull();
  expect(output('sm', '900')).toMatch(/WH \(fb\) +out of range/);
  expect(run('higgs-limits', ['sm', '5000'])).toMatchObject({ status: 1, stdout: '' });
  expect(run('higgs-limits', ['sm', 'heavy']).status).toBe(2);
});
