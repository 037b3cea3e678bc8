// One line of a .dat file, in any of the ways that programs and spreadsheets write it.
import { InputError } from '@higgs-limits/engine';
import { FAILED_CELL, parseNumber, quoted } from '../text/numbers.js';

/** No file has more columns than the widest one of 64 bosons. */
const MOST_REPEATS = 2 ** 18;

const unquoted = (field: string): string => field.trim().replace(/^"(.*)"$/, '$1');

const THOUSANDS = /^-?\d{1,3}((,\d{3})+\.|(\.\d{3})+,)\d+$/;

/** Whether the commas of a line with spaces or tabs between its values are within numbers. */
const hasCommasInNumbers = (words: string[]): boolean =>
  words.length > 1 &&
  !words[0].includes(',') &&
  (words.every((word) => /^([^,.]*|[^,.]*\d,\d[^,.]*)$/.test(word)) || words.some((word) => THOUSANDS.test(word)));

/** The fields of a line, without its comment, and with decimal points. */
export function splitFields(line: string): string[] {
  const text = line.replace(FAILED_CELL, 'NaN').replace(/#.*/s, '').replaceAll('\x1a', '').trim();
  const words = text.split(/\s+/).map(unquoted);
  const quotedCells = /^("[^"]*"|[^",]*)(,("[^"]*"|[^",]*))+$/.test(text) && text.includes('"');
  let fields: string[];
  if (text.includes(';')) fields = text.split(';').map(unquoted);
  else if (quotedCells) fields = Array.from(text.matchAll(/(?:^|,)("[^"]*"|[^,]*)/g), ([, cell]) => unquoted(cell));
  else
    fields = hasCommasInNumbers(words)
      ? words
      : words
          .join(' ')
          .split(/ ?, ?| /)
          .map(unquoted);
  while (fields.at(-1) === '') fields.pop();
  // Beside a decimal point, a comma may as well mark thousands. It stays, and is refused.
  return text.includes('.') ? fields : fields.map((field) => field.replace(',', '.'));
}

/** Whether a line above the first point is a title or a header. */
export function isTitle(line: string): boolean {
  const numeric = splitFields(line).map((field) => parseNumber(field) !== undefined);
  const numbers = numeric.filter(Boolean).length;
  return numeric[0] ? numbers === 1 && numeric.length > 2 && /\p{L}{2}/u.test(line) : 2 * numbers <= numeric.length;
}

/** The id and the values of a line. `place` is its file and number. */
export function parseLine(line: string, place: string): number[] {
  const values: number[] = [];
  for (const [index, field] of splitFields(line).entries()) {
    // Fortran's list output writes three zeros as 3*0.0.
    const [, repeats = '1', text = field] = /^([1-9]\d{0,5})\*([^*]+)$/.exec(field) ?? [];
    const value = parseNumber(text);
    if (value === undefined || (index === 0 && !Number.isFinite(value)) || values.length > MOST_REPEATS) {
      const cause = field.includes(',') ? ': the line mixes commas and points in its numbers' : '';
      const expected = index === 0 ? "the point's id, a number" : 'a number';
      throw new InputError(
        `${place}: column ${index + 1}: found ${field ? quoted(field) : 'nothing'}, expected ${expected}${cause}`,
      );
    }
    for (let k = 0; k < Number(repeats); k++) values.push(value);
  }
  return values;
}
