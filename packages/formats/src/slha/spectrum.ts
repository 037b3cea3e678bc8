// The blocks that tell whether a spectrum is sound, and what its masses are.
import type { SlhaDocument } from './document.js';

/** The entry of SPINFO and DCINFO in which a generator reports an error. */
const ERROR_ENTRY = 4;

/** The generator's own words, if it failed. */
export function failureOf(document: SlhaDocument): string | undefined {
  const reports = ['SPINFO', 'DCINFO'].flatMap((block) =>
    [...document.blockRows(block)]
      .filter(({ numbers }) => numbers[0] === ERROR_ENTRY)
      .map(
        (row) =>
          document
            .lineOf(row)
            .replace(/^\s*4[\s#]*/, '')
            .trim() || `${block} marks the spectrum as failed`,
      ),
  );
  return reports.length > 0 ? reports.join('; ') : undefined;
}

/** The values of a block of rows `code value`. */
export function readByCode(document: SlhaDocument, block: 'MASS' | 'DMASS', warnings: string[]): Map<number, number> {
  const values = new Map<number, number>();
  let withoutCode = 0;
  for (const row of document.blockRows(block)) {
    if (block === 'DMASS' && row.numbers.length === 1) {
      withoutCode++;
      continue;
    }
    if (row.numbers.length !== 2)
      throw document.error(row.line, `a row of another layout in block ${block}: expected a code and a value`);
    const code = document.code(row, 0);
    const value = document.number(row, 1, 'a mass');
    if (values.has(code) && !Object.is(values.get(code), value)) {
      throw document.error(row.line, `block ${block} gives ${code} a second value: keep one spectrum in a file`);
    }
    values.set(code, value);
  }
  if (withoutCode > 0) warnings.push(`${withoutCode} rows of block DMASS have no particle code, and are skipped`);
  return values;
}
