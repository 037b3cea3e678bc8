import { decodeBundle } from '@higgs-limits/bundle';
import { expect, test } from 'vitest';
import { PAIR, recordProblems, toy } from '../../test/toy.js';
import { buildDatasets } from '../index.js';
import { loadDatasets } from '../sources/load.js';
import { checkerOf, checkWithEngine, probeNodes } from './engine-check.js';

const waive = (rule: string, reason = 'A real excess') => ({ 'limit:': `waive: { ${rule}: ${reason} }\nlimit:` });

test('sound records have no problems', () => {
  expect([...recordProblems({}), ...recordProblems({}, PAIR)]).toEqual([]);
});

test('a waiver silences its rule, and must be needed, known and explained', () => {
  expect(recordProblems({ '130, 60': '130, 210', ...waive('far-from-expected') })).toEqual([]);
  expect(recordProblems(waive('spike'))).toEqual(['8:10: spike finds nothing here; remove its waiver']);
  expect(recordProblems(waive('spkie'))).toEqual([
    expect.stringMatching(/unknown lint rule "spkie" \(did you mean "spike"/),
  ]);
  expect(recordProblems(waive('spike', '""'))).toEqual([expect.stringMatching(/expected some text/)]);
});

function subject(files = {}) {
  const folder = toy(files);
  const { analyses, standardModel } = decodeBundle(buildDatasets(folder).get('toy.hlb') as Uint8Array);
  return { file: '', record: loadDatasets(folder).analysis[0].data, analysis: analyses[0], standardModel, bundles: [] };
}

test('the engine is tried at every node with a limit', () => {
  const { analysis, standardModel } = subject({ 'analyses/toy-1.yaml': PAIR });
  const probes = probeNodes(analysis, standardModel).map(({ node, channel }) => [node, channel?.obsratio]);
  expect(probes).toEqual([0, 1, 2].map((node) => [node, expect.closeTo(1, 12)]));
});

test('an engine that reads a limit wrongly is caught at that node', () => {
  const sound = subject();
  const { analysis, standardModel } = sound;
  const misread = { ...analysis, limit: { ...analysis.limit, observed: analysis.limit.observed.with(1, 26) } };
  expect(checkWithEngine(sound, checkerOf(misread, standardModel))).toEqual([
    {
      path: ['limit', 'rows', 1, 1],
      message: expect.stringMatching(/at 110 GeV must give an obsratio of 1, .* gives 2$/),
    },
  ]);
});

test('a record that can never apply is caught', () => {
  expect(recordProblems({ 'x: [10, 20]': 'x: [45, 50]' }, PAIR)).toEqual([
    expect.stringMatching(/can never apply.*\[engine\]/),
  ]);
});
