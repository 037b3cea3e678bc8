// Nearly all of a record is rows of plain numbers. Reading those here is many times faster than the YAML parser, and
// takes a small part of its memory. All else, and any row that is written in another way, is left to the parser.

/** Neighbouring lines such as `- [110, 6.5, null]`, with one indentation. */
export interface Run {
  /** Of the first row, from 0. */
  line: number;
  rows: (number | null)[][];
}

const ROW = /^( *)- \[([-\d.,enul ]+)\](?: +#.*| *)$/;
const NUMBER = /^ *(?:-?\d+(?:\.\d+)?(?:e-?\d+)?|(null)) *$/;

function rowIn(line: string): { indent: string; values: Run['rows'][number] } | undefined {
  const [, indent, body] = ROW.exec(line) ?? [];
  if (body === undefined) return undefined;
  const values: Run['rows'][number] = [];
  for (const cell of body.split(',')) {
    const match = NUMBER.exec(cell);
    if (!match) return undefined;
    values.push(match[1] ? null : Number(cell));
  }
  return { indent, values };
}

/** The text with one word in place of each run, and the runs by their words. Every line keeps its number. */
export function liftRows(lines: string[]): { text: string; runs: Map<string, Run> } {
  const runs = new Map<string, Run>();
  let last: { run: Run; indent: string } | undefined;
  const kept = lines.map((text, line) => {
    const row = rowIn(text);
    if (!row) last = undefined;
    if (!row) return text;
    if (last?.indent === row.indent) {
      last.run.rows.push(row.values);
      return '';
    }
    last = { run: { line, rows: [row.values] }, indent: row.indent };
    const word = `\u{e000}rows${line}`;
    runs.set(word, last.run);
    return `${row.indent}- ${word}`;
  });
  return { text: kept.join('\n'), runs };
}

/** Puts the rows back where their words are entries of a list. Returns the words that it found so. */
export function restoreRows(value: unknown, runs: Map<string, Run>, found = new Set<string>()): Set<string> {
  if (typeof value !== 'object' || value === null) return found;
  for (const item of Object.values(value)) if (typeof item === 'object') restoreRows(item, runs, found);
  if (!Array.isArray(value) || !value.some((item) => runs.has(item))) return found;
  for (const item of value.splice(0)) {
    if (runs.has(item)) found.add(item);
    for (const row of runs.get(item)?.rows ?? [item]) value.push(row);
  }
  return found;
}

/** The column, from 1, at which a row starts in its line, or one of its values does. */
export function columnIn(line: string, index: number | undefined): number {
  const start = line.indexOf('[');
  const cells = line.slice(start + 1, line.indexOf(']')).split(',');
  if (index === undefined || !(index < cells.length)) return start + 1;
  const before = cells.slice(0, index).reduce((length, cell) => length + cell.length + 1, 0);
  return start + 2 + before + cells[index].search(/\S/);
}
