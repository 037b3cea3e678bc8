// From a file of any kind that `import` takes to a record's limit.
import { basename } from 'node:path';
import { InputError } from '@higgs-limits/engine';
import { readJson } from '@higgs-limits/formats/internal';
import { parseSource } from '../sources/source.js';
import { linesOf, readFile } from '../sources/text.js';
import type { PublishedTable } from './columns.js';
import { readDelimited } from './delimited.js';
import { readHepdata } from './hepdata.js';
import { isCurve, isGrid, readCurve, readGrid } from './higgsbounds-tables.js';
import { type Imported, type ImportOptions, importColumns, type Target } from './published.js';
import { unknownQuantity } from './quantity.js';

function readPublished(text: string, file: string): PublishedTable {
  if (/^\s*\{/.test(text) || /\.json$/i.test(file)) return readHepdata(readJson(text, file), file);
  const lines = linesOf(text, file);
  if (/^data_file:/m.test(text)) {
    const tables = [...text.matchAll(/^data_file: *(.*)$/gm)].map(([, name]) => name);
    throw new InputError(`${file}: this lists the tables of a submission. Import one of them: ${tables.join(', ')}`);
  }
  const isYaml = /\.ya?ml$/i.test(file) || /^(in)?dependent_variables:/m.test(text);
  return isYaml ? readHepdata(parseSource(lines, file).data, file) : readDelimited(lines, file);
}

/** HiggsBounds' layouts have no names for their columns, and their headers may give a wrong unit. */
function importHiggsBounds(file: string, target: Target, options: ImportOptions): Imported | undefined {
  if (options.observed ?? options.expected ?? options.mass ?? options.x ?? options.massUnit) return undefined;
  const grid = isGrid(file);
  if (!grid && !isCurve(file)) return undefined;
  const quantity = options.quantity ?? target.quantity;
  if (!quantity) throw unknownQuantity(file);
  if (grid !== (target.kind === 'pair' || target.secondAxis !== undefined)) {
    const advice = grid
      ? 'Say first what the second is: "kind: pair", or secondAxis under limit'
      : 'Is it the right file?';
    throw new InputError(`${file}: the table has ${grid ? 'two axes' : 'one axis'}, unlike the record. ${advice}`);
  }
  const layout = grid ? '_obs is observed and _pred expected' : 'mass in GeV, observed, expected';
  return {
    limit: grid ? readGrid(file, quantity, target) : readCurve(file, quantity),
    notes: [
      `read in the layout of HiggsBounds: ${layout}`,
      `the limits are taken as ${quantity}, whatever the header says`,
    ],
  };
}

/** `from` is what the record should credit. */
export function importFile(
  kind: string,
  file: string,
  target: Target,
  options: ImportOptions,
): Imported & { from: string } {
  const fixed = kind === 'table' ? importHiggsBounds(file, target, options) : undefined;
  if (fixed) return { ...fixed, from: basename(file) };
  const { sheets, doi } = readPublished(readFile(file), file);
  return { ...importColumns(file, sheets, target, options), from: doi ? `HEPData, doi:${doi}` : basename(file) };
}
