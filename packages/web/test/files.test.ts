import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeBundle } from '@higgs-limits/bundle';
import { loadBundle } from '@higgs-limits/datasets';
import { expect, test } from 'vitest';
import { run, scratch } from '../../../test/support/run.js';
import { root } from '../../../test/support/shared.js';
import { describeInBrowser, drop, expectAccessible, figure, sees, visit } from './browser.js';

const SLHA = `BLOCK MASS
  25 1.65E+02
DECAY 25 0.25
  0.96 2 24 -24
  0.02 2 23 23
BLOCK HiggsCouplingsBosons
  -1.0 3 25 24 24
  -1.0 3 25 23 23
   1.2 3 25 21 21
BLOCK HiggsCouplingsFermions
  1.0 0.0 3 25 5 5
  1.0 0.0 3 25 6 6
  1.0 0.0 3 25 15 15
`;
const mhmax = join(root, 'examples/data/mhmax');

describeInBrowser('files in the browser', () => {
  test('a dropped SLHA file fills the form, with the result of the command', async () => {
    const path = join(scratch({ 'point.slha': SLHA }), 'point.slha');
    const { analysis, obsratio } = JSON.parse(run('higgs-limits', ['check', path, '--format', 'jsonl']).stdout);
    const page = await visit();
    await drop(page, path);
    await sees(page, '.verdict', `${Number(obsratio.toPrecision(3))} times the observed limit of ${analysis}`);
    expect(await page.locator('[name="h1.kappaSquared.gg"]').inputValue()).toBe('1.44');
    expect(await page.locator('[name="h1.br.WW"]').inputValue()).toBe('0.96');
    await expectAccessible(page);
  });

  test('a dropped scan gives a plot and the CSV of the command, and follows the subset', async () => {
    const page = await visit();
    await drop(page, ...readdirSync(mhmax).map((name) => join(mhmax, name)));
    expect(await figure(page, /additional1 and additional2/)).toContain('Excluded by Tevatron');
    await expectAccessible(page);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(
      run('higgs-limits', ['check', join(mhmax, 'mhmax_')]).stdout,
    );
    await page.getByLabel('Subset').selectOption('onlyL');
    await expect.poll(() => figure(page, /additional1/), { timeout: 30_000 }).not.toContain('Tevatron');
  });

  test('a CSV scan counts untested and invalid points apart, and a bad file names its line', async () => {
    const page = await visit();
    const csv = 'h1.mass,h1.kappa.all,<img src=x>\n100,1,1\n125,1,2\n900,1,3\n-5,1,4\n';
    await page.locator('input[type=file]').setInputFiles(join(scratch({ 'scan.csv': csv }), 'scan.csv'));
    await sees(page, '.tally', /^1\s+excluded\s+1\s+not excluded\s+1\s+no analysis applies\s+1\s+invalid$/);
    expect(await figure(page, /against <img src=x>/)).toContain('&lt;img src=x&gt;');
    await drop(page, ['bad.csv', csv.replace('125', 'heavy')]);
    await sees(page, '[role=alert]', /bad\.csv:3: .*"heavy"/);
    expect(await page.locator('.tally, .verdict').count()).toBe(0);
  });

  test('a dropped bundle comes into use, its text stays text, and a damaged one is refused', async () => {
    const shipped = await loadBundle('lep-tevatron-2008');
    const changes = { process: '<img src=x>', reference: { arxiv: '"><img src=x>' } };
    const bytes = encodeBundle({ ...shipped, name: 'mine', analyses: [{ ...shipped.analyses[0], ...changes }] });
    const page = await visit('#h1.mass=100&h1.kappaSquared.all=1');
    await drop(page, ['cut.hlb', bytes.subarray(0, 1000)]);
    await sees(page, '[role=alert]', /^cut\.hlb: /);
    await drop(page, ['mine.hlb', bytes]);
    await sees(page, '.deciding', '<img src=x>');
    expect(await page.locator('.channels a, img[src=x]').count()).toBe(0);
    await page.waitForURL(/bundle=mine/);
    const other = await visit(new URL(page.url()).hash);
    await sees(other, '[role=alert]', 'needs the bundle mine@');
    await drop(other, ['mine.hlb', bytes]);
    await sees(other, '.verdict', /^Excluded/);
  });
});
