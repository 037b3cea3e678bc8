// Finds the header of a CSV file, and tells quantities from carried columns and misspelt names.

import { type Checker, InputError } from '@higgs-limits/engine';
import { suggest } from '@higgs-limits/engine/internal';
import { withLines } from '../text/line-cutter.js';
import { MOST_TITLE_LINES } from '../text/lines.js';
import { quoted } from '../text/numbers.js';
import type { Source } from '../text/source.js';
import { splitRecords } from './csv-records.js';
import { inProperCase, possibleNames } from './names.js';

export interface CsvPlan {
  name: string;
  /** A space stands for any run of spaces and tabs. */
  delimiter: string;
  decimalComma: boolean;
  headerLine: number;
  header: string[];
  /** Places in a row, from 0. The id's is -1 if there is none. */
  idCell: number;
  quantityCells: number[];
  carriedCells: number[];
  columns: string[];
}

const DELIMITERS = [',', ';', '\t', '|', ' '];
const BOSON = /^h(plus|\+)?\d+[._]/i;

function findHeader(source: Source): Pick<CsvPlan, 'delimiter' | 'headerLine' | 'header'> {
  return withLines(source, (lines) => {
    let best: { score: number; delimiter: string; headerLine: number; header: string[] } | undefined;
    for (let text = lines.next(); text !== undefined && lines.line <= MOST_TITLE_LINES + 2; text = lines.next()) {
      if (!/h(plus|\+)?\d+[._]/i.test(text)) continue;
      for (const delimiter of DELIMITERS) {
        // NumPy writes its header as a comment.
        const [header = []] = splitRecords(text.trimEnd().replace(/^\s*# */, ''), delimiter).map((cells) =>
          cells.map((it) => it.trim()),
        );
        const score = header.filter((cell) => BOSON.test(cell) && !/[\s,;|]/.test(cell)).length;
        if (score > (best?.score ?? 0)) best = { score, delimiter, headerLine: lines.line - 1, header };
      }
    }
    if (!best)
      throw new InputError(
        `${source.name}: found no header: expected a line of names such as "h1.mass" and "h1.kappa.all"`,
      );
    return best;
  });
}

/** Whether a name that is no quantity was most likely meant as one. */
function isNearMiss(name: string, possible: string[]): boolean {
  if (BOSON.test(name) || /^(kappa(squared)?|br|production|partonic|top|lep|tev|hplus|h)\./i.test(name)) return true;
  return name.length > 5 && suggest(name, possible, name.length > 8 ? 2 : 1) !== undefined;
}

export function readCsvHeader(source: Source, checker: Checker): CsvPlan {
  const { delimiter, headerLine, header: written } = findHeader(source);
  const possible = possibleNames(checker, written);
  const header = inProperCase(written, possible);
  while (header.at(-1) === '') header.pop();
  const valid = new Set(possible);
  const idCell = header.findIndex((name) => /^(id|n)$/i.test(name));
  const cells = [...header.keys()].filter((cell) => cell !== idCell);
  const quantityCells = cells.filter((cell) => valid.has(header[cell]) || isNearMiss(header[cell], possible));
  const carriedCells = cells.filter((cell) => !quantityCells.includes(cell));
  const columns = quantityCells.map((cell) => header[cell]);
  const place = (cell: number): string => `${source.name}:${headerLine}${cell < 0 ? '' : `: column ${cell + 1}`}`;
  try {
    checker.batch(columns);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${place(header.lastIndexOf(/"([^"]+)"/.exec(error.message)?.[1] ?? '.'))}: ${error.message}`);
  }
  const seen = new Set<string>();
  for (const cell of carriedCells) {
    header[cell] ||= `column${cell + 1}`;
    if (seen.has(header[cell])) throw new InputError(`${place(cell)}: ${quoted(header[cell])} is given twice`);
    seen.add(header[cell]);
  }
  return {
    name: source.name,
    delimiter,
    decimalComma: false,
    headerLine,
    header,
    idCell,
    quantityCells,
    carriedCells,
    columns,
  };
}
