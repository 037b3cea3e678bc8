import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intervalOf } from '../svg/regions.js';
import { Bins } from './bins.js';
import { siteOf } from './site.js';
import { tile } from './tiling.js';

function binned(places) {
  const bins = new Bins(512);
  for (const [x, y] of places) bins.add(siteOf(x, y, { x, result: 0, obsratio: 2 }));
  return bins;
}

/** The point whose result is shown at a place. */
function shownAt(places) {
  const bins = binned(places);
  const sites = bins.sites();
  const { owners, xEdges, yEdges } = tile(bins, sites);
  return (x, y) => {
    const site = sites[owners[intervalOf(yEdges, y) * (xEdges.length - 1) + intervalOf(xEdges, x)]];
    return site && [site.x, site.y];
  };
}

test('an uneven grid is cut halfway between its nodes, and a missing node stays empty', () => {
  const at = shownAt([0, 1, 10].flatMap((x) => [0, 4, 6].map((y) => [x, y])).slice(0, -1));
  expect([at(5.4, 1.9), at(5.6, 2.1), at(9, 5.5)]).toEqual([[1, 0], [10, 4], undefined]);
});

test('rows with their own steps end where their points do', () => {
  const at = shownAt([0, 1, 2, 3].flatMap((y) => Array.from({ length: 10 }, (_, x) => [x + 3.1 * y, y])));
  expect([at(4.3, 0.4), at(4.3, 0.6), at(15, 0)]).toEqual([[4, 0], [4.1, 1], undefined]);
});

test('scattered points cover the area between them, but no hole', () => {
  const square = Array.from({ length: 3000 }, (_, n) => [(n * 0.754877666) % 1, (n * 0.569840291) % 1]);
  const at = shownAt(square.filter(([x, y]) => Math.hypot(x - 0.5, y - 0.5) > 0.2));
  expect(at(0.5, 0.5)).toBeUndefined();
  const [x, y] = at(0.2, 0.8);
  expect(Math.hypot(x - 0.2, y - 0.8)).toBeLessThan(0.02);
});

test('scattered points that crowd into a few rows of bins are not taken for rows', () => {
  const crowd = Array.from({ length: 600 }, (_, n) => [(n * 0.754877666) % 1, ((n * 0.569840291) % 1) / 10]);
  expect(shownAt([...crowd, [0.5, 1]])(0.5, 0.7)).toBeUndefined();
});

test('bins lose no point and do not depend on the order', () => {
  const value = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 37);
  const counts = (places) => {
    const bins = binned(places);
    return bins.sites().map((site) => [bins.x.cell(site.x), bins.y.cell(site.y), site.count]);
  };
  const property = fc.property(fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 300 }), (places) => {
    expect(counts(places).reduce((sum, [, , count]) => sum + count, 0)).toBe(places.length);
    expect(counts(places.toReversed()).sort()).toEqual(counts(places).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
