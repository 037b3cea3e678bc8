// Cuts the lines of a CSV file or a plain table into cells, however its program separates cells and decimals.
import { InputError } from '@higgs-limits/engine';
import Papa from 'papaparse';
import { shown } from '../words.js';
import { numberIn } from './values.js';

/** A space stands for any run of spaces and tabs. */
const DELIMITERS = [',', ';', '\t', '|', ' '];
const SAMPLE_LINES = 200;
const DECIMAL_COMMA = /^[+−-]?\d*,\d+([eEdD][+-]?\d+)?%?$/;
/** One thousand and some, or one and a fraction. */
const GROUPED = /^[+-]?[1-9]\d{0,2},\d{3}$/;

export const isNumeric = (cell: string): boolean => !Number.isNaN(numberIn(cell)) || DECIMAL_COMMA.test(cell);

/** A spreadsheet's error, such as `#DIV/0!`, starts no comment. */
export const isComment = (line: string): boolean => /^\s*"?(#(?!N\/A|[A-Z/0]+[!?])|%|!|\/\/)/.test(line);

export function splitLine(line: string, delimiter: string): string[] {
  if (delimiter !== ' ') {
    // Spaces before a quote would make it part of the cell.
    const text = line.replace(/(^|[,;\t|]) +"/g, '$1"');
    const cells = line.includes('"') ? Papa.parse<string[]>(text, { delimiter }).data[0] : line.split(delimiter);
    return cells.map((cell) => cell.trim());
  }
  // A unit in brackets belongs to the name before it.
  const words = line.match(/"[^"]*"|[^\s[(]*(?: ?\[[^\]]{0,40}\]| ?\([^)]{0,40}\))+\S*|\S+/g) ?? [];
  return words.map((word) => word.replace(/^"(.*)"$/, '$1'));
}

/** The delimiter that gives the most numbers. */
export function findDelimiter(lines: string[]): string {
  const sample = lines.filter((line) => /\d/.test(line) && !isComment(line)).slice(0, SAMPLE_LINES);
  const scores = DELIMITERS.map(
    (delimiter) => sample.flatMap((line) => splitLine(line.slice(0, 2000), delimiter)).filter(isNumeric).length,
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Turns decimal commas into points, in place. Where a comma may as well set off thousands, it refuses to guess. */
export function settleDecimals(rows: { line: number; cells: string[] }[], delimiter: string, file: string): void {
  const find = (test: (cell: string) => boolean): string | undefined => {
    const row = rows.find(({ cells }) => cells.some(test));
    return row && `line ${row.line} has ${shown(row.cells.find(test))}`;
  };
  const comma = find((cell) => DECIMAL_COMMA.test(cell));
  if (!comma) return;
  const point = find((cell) => cell.includes('.') && isNumeric(cell));
  const certain = delimiter === ';' || find((cell) => DECIMAL_COMMA.test(cell) && !GROUPED.test(cell));
  if (point || !certain) {
    const doubt = point ? `, and ${point}` : ', whose comma may mark decimals or thousands';
    throw new InputError(`${file}: ${comma}${doubt}. Write decimal points, and no separator of thousands`);
  }
  for (const row of rows)
    row.cells = row.cells.map((cell) => (DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell));
}
