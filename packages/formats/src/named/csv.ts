import { type Checker, InputError } from '@higgs-limits/engine';
import { CP } from '@higgs-limits/engine/internal';
import { bosonsInWords, type Cell, columnsOf, type Piece, type PointChunk, type Scan } from '../scan.js';
import { decodeNarrow } from '../text/encoding.js';
import { dataRecords, type LineBlock } from '../text/lines.js';
import { FAILED_CELL, parseNumber, quoted } from '../text/numbers.js';
import type { Source } from '../text/source.js';
import { cutTable, sampleOf, tableSize } from '../text/table.js';
import { type CsvPlan, readCsvHeader } from './csv-header.js';
import { splitRecords } from './csv-records.js';
import { omissionWarnings } from './names.js';

const CP_BY_NAME = new Map(Object.entries(CP));
/** Such a number is 1234 to some spreadsheets, and 1.234 to others. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const linesOf = ({ delimiter }: CsvPlan, block: LineBlock): { text: string; line: number }[] => [
  ...dataRecords(block, delimiter.charCodeAt(0)),
];

/** The cells of a block's records, without blank ones and comments. */
function recordsOf(plan: CsvPlan, block: LineBlock): string[][] {
  const text = decodeNarrow(block.bytes);
  const all = text.includes('\n\n') ? [] : splitRecords(text, plan.delimiter);
  if (all.length === block.records + 1) return all.slice(0, -1);
  return linesOf(plan, block).map((record) => splitRecords(record.text, plan.delimiter)[0]);
}

function numberOf(cell: string, { decimalComma }: CsvPlan): number | undefined {
  const foreignMark = cell.includes(decimalComma ? '.' : ',');
  if (foreignMark && MAYBE_THOUSANDS.test(cell)) return undefined;
  return parseNumber(decimalComma || foreignMark ? cell.replace(',', '.') : cell);
}

/** A number, unless that would lose leading zeros or digits. */
function carriedCell(cell: string, plan: CsvPlan): Cell {
  const value = /^0\d|^\d{16,}$/.test(cell) ? undefined : numberOf(cell, plan);
  return value !== undefined && Number.isFinite(value) ? value : cell;
}

export function readCsvPiece(plan: CsvPlan, block: LineBlock, first: number): PointChunk {
  const { header, idCell, quantityCells, carriedCells, columns } = plan;
  const records = recordsOf(plan, block);
  const values = new Float64Array(records.length * columns.length);
  const ids: Cell[] = [];
  const carried: Cell[] = [];
  let next = 0;
  for (const [point, cells] of records.entries()) {
    const fail = (message: string): never => {
      throw new InputError(`${plan.name}:${linesOf(plan, block)[point].line}: ${message}`);
    };
    if (cells.length < header.length || cells.slice(header.length).some((cell) => cell.trim() !== '')) {
      const cause =
        cells.length > header.length && plan.delimiter === ','
          ? '. With decimal commas, part the cells by semicolons'
          : '';
      fail(`found ${cells.length} cells, but the header has ${header.length}${cause}`);
    }
    for (const place of quantityCells) {
      const cell = cells[place].trim();
      // An empty cell is how pandas and spreadsheets write NaN.
      const value = numberOf(cell, plan) ?? (/^(N\/?A)?$/.test(cell.replace(FAILED_CELL, '')) ? Number.NaN : undefined);
      const cp = value === undefined && header[place].endsWith('.cp') ? CP_BY_NAME.get(cell.toLowerCase()) : undefined;
      const cause = (): string =>
        MAYBE_THOUSANDS.test(cell) ? ': other cells have the other decimal mark, so this one may mark thousands' : '';
      values[next++] =
        value ??
        cp ??
        fail(`column ${place + 1} (${header[place]}): found ${quoted(cell)}, expected a number${cause()}`);
    }
    ids.push(idCell < 0 ? first + point + 1 : carriedCell(cells[idCell].trim(), plan));
    for (const place of carriedCells) carried.push(carriedCell(cells[place].trim(), plan));
  }
  return { ids, columns, values, carriedNames: carriedCells.map((place) => header[place]), carried };
}

/** Whether the first points have decimal commas and no decimal points. */
function hasDecimalCommas(plan: CsvPlan, sample: LineBlock): boolean {
  const cells = recordsOf(plan, sample).flatMap((record) =>
    plan.quantityCells.map((place) => record[place]?.trim() ?? ''),
  );
  const clear = (mark: string): boolean => cells.some((cell) => cell.includes(mark) && !MAYBE_THOUSANDS.test(cell));
  return clear(',') || (plan.delimiter === ';' && !clear('.') && cells.some((cell) => cell.includes(',')));
}

export function openCsv(source: Source, checker: Checker): Scan {
  const plan = readCsvHeader(source, checker);
  const firstLine = plan.headerLine + 1;
  const delimiter = plan.delimiter.charCodeAt(0);
  const sample = sampleOf(source, firstLine, delimiter);
  if (sample.records === 0) throw new InputError(`${source.name}: found no point below the header`);
  plan.decimalComma = hasDecimalCommas(plan, sample);
  const columns = columnsOf([readCsvPiece(plan, sample, 0)], false);
  return {
    ...columns,
    ...tableSize(source, firstLine, delimiter),
    description: `${source.name}: named quantities in CSV, ${bosonsInWords(columns.masses)}`,
    warnings: omissionWarnings(plan.columns),
    sources: [source],
    *pieces(first = 0, end = Infinity): Generator<Piece> {
      for (const part of cutTable(source, firstLine, first, end, delimiter)) yield { format: 'csv', plan, ...part };
    },
  };
}
