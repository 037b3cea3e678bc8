import Papa from 'papaparse';

/** The cells of each record. A space as the delimiter stands for any run of spaces and tabs. */
export function splitRecords(text: string, delimiter: string): string[][] {
  const records = Papa.parse<string[]>(text.replaceAll('\r\n', '\n'), { delimiter, newline: '\n' }).data;
  return delimiter === ' '
    ? records.map((cells) => cells.flatMap((cell) => cell.split('\t')).filter(Boolean))
    : records;
}
