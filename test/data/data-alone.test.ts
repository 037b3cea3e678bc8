// New searches and new colliders need no change of code.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edit, succeed, withDatasets } from '../support/datasets.js';

function results(folder: string, points: string, bundle: string) {
  const csv = succeed(folder, 'higgs-limits', 'check', points, '--bundle', bundle, '--format', 'csv');
  const [names, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => {
    const cell = (name: string) => row[names.indexOf(name)];
    return [Number(cell('result')), cell('analysis'), Number(cell('obsratio'))];
  });
}

const record = (id: string, collider: string, production: string, rows: number[][]) => `id: ${id}
experiment: Made up
collider: ${collider}
reference: { note: Note 1 }
process: h -> W W
signal:
  - { production: ${production}, decays: [WW] }
limit:
  quantity: fb
  columns: [mass, observed, expected]
  rows: ${JSON.stringify(rows)}
`;

test('a new Tevatron record changes a verdict', () => {
  const folder = withDatasets({
    'datasets/analyses/cdf-1.yaml': record('cdf-1', 'Tevatron', 'tev.H', [
      [180, 90, 100],
      [200, 70, 80],
    ]),
    'sm.csv': 'h1.mass,h1.kappa.all\n190,1\n',
  });
  appendFileSync(join(folder, 'datasets/bundles/lep-tevatron-2008.yaml'), '  - cdf-1\n');
  succeed(folder, 'higgs-limits-data', 'build', '--output', 'built');
  expect(results(folder, 'sm.csv', 'lep-tevatron-2008')[0][0]).toBe(1);
  expect(results(folder, 'sm.csv', 'built/lep-tevatron-2008.hlb')[0].slice(0, 2)).toEqual([0, 'cdf-1']);
});

const COLLIDER = `colliders:
  - name: Ring
    beams: hadron
    productions:
      - name: ring.H
        reference: [fusion, strahlung]
        couplings: [{ coupling: gg, weight: 0.75 }, { coupling: tt, weight: 0.25 }]
    crossSections:
      columns: [mass, fusion, strahlung]
      rows: [[400, 900, 300], [600, 700, 100]]
`;

test('a made-up collider checks points with effective couplings and with hadronic ratios', () => {
  const folder = withDatasets({
    'datasets/analyses/ring-1.yaml': record('ring-1', 'Ring', 'ring.H', [
      [450, 600, 500],
      [550, 400, 300],
    ]),
    'effC.csv': 'h1.mass,h1.kappa.gg,h1.kappa.tt,h1.kappa.WW,h1.br.WW\n500,1,2,1,0.5\n500,0.5,1,1,0.5\n',
    'hadr.csv': 'h1.mass,h1.production.ring.H,h1.br.WW\n500,1.75,0.5\n500,0.4375,0.5\n',
  });
  edit(join(folder, 'datasets/standard-model/sm-2013.yaml'), 'colliders:\n', COLLIDER);
  const manifest = join(folder, 'datasets/bundles/lep-tevatron-final.yaml');
  edit(manifest, 'windows: {', 'windows: { Ring: 5,');
  appendFileSync(manifest, '  - ring-1\n');
  succeed(folder, 'higgs-limits-data', 'check');
  succeed(folder, 'higgs-limits-data', 'build', '--output', 'built');

  // At 500 GeV the reference is 1000 fb and the limit 500 fb. With half going to W W, the obsratio is the ratio.
  for (const points of ['effC.csv', 'hadr.csv']) {
    expect(results(folder, points, 'built/lep-tevatron-final.hlb')).toEqual([
      [0, 'ring-1', expect.closeTo(0.75 * 1 + 0.25 * 4, 4)],
      [1, 'ring-1', expect.closeTo(0.75 * 0.25 + 0.25 * 1, 4)],
    ]);
  }
});
