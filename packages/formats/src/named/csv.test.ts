import { expect, test } from 'vitest';
import { read } from '../../test/read.js';
import { CSV } from '../../test/samples.js';

const csv = (text: string) => read({ 'a.csv': text });

test('quantities are read by name, and other columns are carried and named', async () => {
  const { scan, points } = await csv(CSV);
  expect(scan.carried).toEqual(['tanbeta', 'label']);
  expect(points).toMatchObject([
    { id: 7, values: { 'h1.mass': 110.5, 'h1.kappa.all': 0.95, 'h1.cp': 1 }, carried: { tanbeta: 2.5, label: 'café' } },
    { id: 'b', values: { 'h1.mass': 165, 'h1.cp': 1 } },
  ]);
});

test.each([
  ['semicolons and decimal commas', CSV.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')],
  ['quoted decimal commas', CSV.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
  ['tabs', CSV.replaceAll(',', '\t')],
  ['spaces, and the header as a comment', `# ${CSV.replace('plain text', '"plain text"').replaceAll(',', ' ')}`],
  ['spaces after commas', CSV.replaceAll(',', ', ')],
  ['a title above the header', `Scan over h1.mass, May\n\n${CSV}`],
  ['empty rows and comments', `${CSV.replace('\nb', '\n,,,,,\n# skipped\nb')},,,,,\n`],
  ['an empty last column', CSV.replaceAll('\n', ',\n')],
  ['another letter case', CSV.replace(/h1.*|even|^id/g, (it) => it.toUpperCase())],
  ['Fortran numbers', CSV.replace('110.5', '1.105D+02')],
])('a file with %s gives the clean result', async (_, text) => {
  expect((await csv(text)).points).toEqual((await csv(CSV)).points);
});

test.each(['', 'NaN', 'NA', '#N/A', '#DIV/0!'])(
  'a cell %j makes its point invalid, and the scan goes on',
  async (cell) => {
    const { points } = await csv(CSV.replace('0.95', cell));
    expect(points.map(({ result }) => result.reason)).toEqual(['h1.kappa.all is NaN, not a finite number', null]);
  },
);

test.each([
  [
    CSV.replace('kappa.all', 'kapa.all'),
    'a.csv:1: column 5: unknown quantity "h1.kapa.all". Did you mean "h1.kappa.all"?',
  ],
  [CSV.replace('h1.kappa.all', 'h1_kappa_all'), 'Did you mean "h1.kappa.all"?'],
  [CSV.replace('h1.kappa.all', 'hl.kappa.all'), 'Did you mean "h1.kappa.all"?'],
  [CSV.replace('h1.cp', 'h1.mass'), '"h1.mass" is given twice'],
  [CSV.replace('165', 'heavy'), 'a.csv:3: column 4 (h1.mass): found "heavy", expected a number'],
  [CSV.replace('165', '"1,650"'), 'may mark thousands'],
  [CSV.replace('110.5', '110,5'), 'a.csv:2: found 7 cells, but the header has 6. With decimal commas'],
  [CSV.replace('café', '"café'), 'a.csv:2: a quote is never closed'],
  ['mass,kappa\n125,1\n', 'found no header'],
  ['h1.mass\n', 'found no point below the header'],
])('a wrong file is refused with its place and cause (%#)', async (text, message) => {
  await expect(csv(text)).rejects.toThrow(message);
});

test('a boson with a mass alone gives a warning', async () => {
  expect((await csv('h1.mass\n100\n')).scan.warnings).toEqual([
    'h1 has no couplings and no production, so nothing tests it',
  ]);
});
