import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { run, scratch } from '../support/run.js';
import { describeWithShared, shared } from '../support/shared.js';

function importInto(file: string) {
  const folder = scratch();
  const table = join(shared, 'real-files/hepdata', file);
  const result = run('higgs-limits-data', ['import', 'hepdata', table, '--into', 'trial', '--datasets', folder]);
  return { ...result, record: join(folder, 'analyses/trial.yaml') };
}

describeWithShared('tables from HEPData', () => {
  test.each([
    ['atlas-ins1849059/Limit1D_NW_Scalar.yaml', 143, [160, 12.1721, 7.8989], 4],
    ['json/SbbHgamgam_CMS_300.json', 3, [90, 0.9027, 0.78125], 4],
    ['csv/CrossSectionLimit,Chargino1ns.csv', 7, [400, 85.8, 53.3], 2],
  ])('%s is imported in GeV and fb, with its bands', (file, nodes, first, bands) => {
    const { status, stderr, record } = importInto(file);
    expect(status, stderr).toBe(0);
    const { quantity, rows } = parse(readFileSync(record, 'utf8')).limit;
    expect([quantity, rows.length, rows[0].slice(0, 3), rows[0].length - 3]).toEqual(['fb', nodes, first, bands]);
  });

  test.each([
    ['atlas-ins1849059/Limit2D_Scalar.yaml', /a width axis .* cannot use yet/],
    ['hnl/limits_on_majorana_hnl_with_muon_coupling.yaml', /a limit on a mixing .* cannot use yet/],
  ])('%s is refused with its reason', (file, reason) => {
    const { status, stderr, record } = importInto(file);
    expect([status, stderr, existsSync(record)]).toEqual([1, expect.stringMatching(reason), false]);
  });
});
