import { expect, test } from 'vitest';
import { describeInBrowser, expectAccessible, figure, sees, visit } from './browser.js';

const field = (page, name) => page.locator(`[name="${name}"]`);
const press = (page, name) => page.getByRole('button', { name }).click();

describeInBrowser('a point in the browser', () => {
  test('each preset gives its verdict, three channels and the limits', async () => {
    const page = await visit();
    for (const [preset, verdict, channels = 3] of [
      // Only two analyses apply to it.
      ['Fermiophobic', /^Excluded.*LEP/s, 2],
      ['Standard Model', /^Not excluded.*tev-1207\.0449/s],
      ['Fourth generation', /^Excluded.*Tevatron/s],
      ['Real MSSM', /^Excluded.*cdf-9071/s],
      ['Complex MSSM', /^Not excluded.*lep-15/s],
    ] as const) {
      await press(page, preset);
      await sees(page, '.verdict', verdict);
      expect(await page.locator('.channels tbody tr').count()).toBe(channels);
      expect(await figure(page, /limits of/)).toContain('This point');
    }
    await sees(page, '.deciding', /decides.*hep-ex\/0602042, table 15/s);
    await page.getByText('not SM-like enough').click();
    await sees(page, '.skipped', /departs from the SM's pattern/);
    await expectAccessible(page);
  });

  test('an edit by keyboard flips the verdict, and an untested point is not called allowed', async () => {
    const page = await visit();
    await page.getByLabel('Charged bosons').focus();
    for (const key of ['Tab', 'Tab', '1', '6', '5']) await page.keyboard.press(key);
    await sees(page, '.verdict', /^Excluded/);
    await field(page, 'h1.kappaSquared.all').fill('0.2');
    await sees(page, '.verdict', /^Not excluded/);
    await field(page, 'h1.mass').fill('900');
    await sees(page, '.verdict', /^No analysis applies/);
  });

  test('a bad field says what is wrong in place, and there is no verdict', async () => {
    const page = await visit();
    for (const [text, problem] of [
      ['12x', 'Not a number'],
      ['1,5', 'decimal point'],
      ['', 'A mass is needed'],
      ['-3', 'above 0'],
    ]) {
      await field(page, 'h1.mass').fill(text);
      await sees(page, 'td:has([name="h1.mass"][aria-invalid=true])', problem);
      await sees(page, '.verdict', /^No verdict/);
    }
    await expectAccessible(page);
  });

  test('the form follows the input kind, the bosons, the subset and the bundle', async () => {
    const page = await visit();
    await field(page, 'h1.mass').fill('170');
    await page.getByLabel('Bundle').selectOption('lep-tevatron-2008');
    await page.getByLabel('Input kind').selectOption('hadr');
    await sees(page, '.verdict', /^No analysis applies/);
    await press(page, 'Set h₁ to the SM');
    await sees(page, '.verdict', /^Excluded.*tev-0808\.0534/s);
    await page.getByLabel('Subset').selectOption('onlyL');
    await sees(page, '.verdict', /^No analysis applies/);
    await page.getByRole('combobox', { name: 'Charged bosons' }).selectOption('1');
    await sees(page, 'td:has([name="Hplus1.mass"])', 'A mass is needed');
  });

  test('a sweep shows where the model is excluded', async () => {
    const page = await visit();
    await sees(page, '.ranges', /90 to 114(\.\d)? \(LEP\), 147(\.\d)? to 180(\.\d)? \(Tevatron\)/);
    await field(page, 'h1.mass').fill('165');
    await page.getByLabel('Quantity').selectOption('h1.kappaSquared.all');
    await sees(page, '.ranges', /^Excluded: 0\.3\d* to 2 \(Tevatron\)/);
    await page.getByLabel('Log axis').check();
    await sees(page, '.control .problem', 'above 0 on a log axis');
  });

  test('a link shares the point', async () => {
    const page = await visit();
    await press(page, 'Real MSSM');
    await field(page, 'h3.production.tev.bH').fill('1e3');
    await press(page, 'Copy link');
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.waitForURL(link);
    const other = await visit(new URL(link).hash);
    expect(await field(other, 'h3.production.tev.bH').inputValue()).toBe('1e3');
    expect(await other.locator('.channels').innerText()).toBe(await page.locator('.channels').innerText());
  });

  test('a link that cannot be used gives no verdict, and its text stays text', async () => {
    for (const fragment of ['#h1.mass=125&<img src%3Dx>=1', '#h1.mass=125&input=<img src=x>', '#bundle=<img src=x>']) {
      const page = await visit(fragment);
      await sees(page, '[role=alert]', '<img src=x>');
      expect(await page.locator('.channels, img[src=x]').count()).toBe(0);
    }
  });

  test('analyses can be searched, and every view fits a phone', async () => {
    const page = await visit('', 360);
    await press(page, 'Complex MSSM');
    for (const view of ['Point', 'Scan', 'Analyses']) {
      await page.getByRole('button', { name: view, exact: true }).click();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    await page.getByLabel('Search').fill('cdf TAUTAU');
    await press(page, /cdf-9071/);
    await sees(page, 'dl', 'CDF Note 9071');
    expect(await figure(page, /limits of cdf-9071/)).toContain('Observed');
    expect(await page.locator('.catalogue').innerText()).not.toContain('lep-');
  });
});
