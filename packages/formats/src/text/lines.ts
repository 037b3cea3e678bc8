import { InputError } from '@higgs-limits/engine';
import { inMib, LIMITS } from '../limits.js';
import { decodeNarrow, narrowed } from './encoding.js';
import type { ByteStream, Source } from './source.js';

/** Whole lines of one file, each ending in `\n`. */
export interface LineBlock {
  bytes: Uint8Array;
  /** The number of the first line, from 1. */
  firstLine: number;
  /** How many of the lines hold data. */
  records: number;
}

export const LF = 10;
const HASH = 35;
const QUOTE = 34;
const READ_BYTES = 2 ** 18;

/** What an empty row of a spreadsheet is made of: spaces, no-break spaces, separators and empty quotes. */
const FILLER = new Uint8Array(256);
for (const byte of [9, 11, 12, 13, 26, 32, QUOTE, 44, 59, 0xa0, 0xc2]) FILLER[byte] = 1;

/** Whether the line that starts here is neither blank nor a comment. */
export function holdsData(bytes: Uint8Array, start: number): boolean {
  let at = start;
  while (FILLER[bytes[at]] === 1) at++;
  if (bytes[at] !== HASH) return bytes[at] !== LF;
  // `"#1",...` and `,#1` are cells, not comments.
  while (at > start && bytes[at - 1] <= 32) at--;
  return at > start;
}

/** Whether a CSV record that starts at `from` is within a quoted cell at `to`. */
function inQuotes(bytes: Uint8Array, from: number, to: number, delimiter: number): boolean {
  if (bytes[from] === HASH) return false;
  let open = false;
  for (let at = from; at < to; at++) {
    if (bytes[at] !== QUOTE) continue;
    if (!open) open = at === from || bytes[at - 1] === delimiter;
    else if (bytes[at + 1] === QUOTE) at++;
    else open = false;
  }
  return open;
}

/** The records of a block that hold data, each with the number of its first line. */
export function* dataRecords(
  { bytes, firstLine }: LineBlock,
  delimiter?: number,
): Generator<{ text: string; line: number }> {
  for (let start = 0, end = 0, next = firstLine; start < bytes.length; start = end) {
    const line = next;
    do {
      end = bytes.indexOf(LF, end) + 1;
      next++;
    } while (delimiter !== undefined && inQuotes(bytes, start, end, delimiter));
    if (holdsData(bytes, start)) yield { text: decodeNarrow(bytes.subarray(start, end)), line };
  }
}

export function lineTooLong(name: string, line: number): InputError {
  return new InputError(`${name}:${line}: the line is longer than the limit of ${inMib(LIMITS.lineBytes)}`);
}

/** Cuts a file of any length into blocks of lines, in constant memory. */
export class LineCutter {
  /** Set for CSV, where a line end between quotes ends no record. */
  delimiter: number | undefined = undefined;
  /** The number of the next line. */
  line = 1;
  private readonly name: string;
  private readonly stream: ByteStream;
  private readonly read: (into: Uint8Array) => number;
  private buffer = new Uint8Array(0);
  /** The bytes that were read, as a view of the buffer. Those before `start` have been taken. */
  private filled = this.buffer;
  private start = 0;

  constructor(source: Source) {
    this.name = source.name;
    this.stream = source.open();
    try {
      this.read = narrowed(this.stream, source.name);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The next lines, up to this many with data. The block is valid until the next call. */
  take(records: number): LineBlock {
    const firstLine = this.line;
    let length = 0;
    let taken = 0;
    while (taken < records) {
      const end = this.recordEnd(length);
      if (end < 0) break;
      const data = holdsData(this.filled, this.start + length);
      if (data) taken++;
      // A long run of comments must not fill the memory.
      else if (end - length > 1 && length > LIMITS.lineBytes) {
        this.filled.copyWithin(this.start + end - length - 1, this.start, this.start + length);
        this.start += end - length - 1;
        length++;
        continue;
      }
      length = end;
    }
    this.start += length;
    return { bytes: this.filled.subarray(this.start - length, this.start), firstLine, records: taken };
  }

  /** Passes over up to this many lines with data, and returns how many there were. */
  skip(records: number): number {
    let skipped = 0;
    while (skipped < records) {
      const end = this.recordEnd(0);
      if (end < 0) break;
      if (holdsData(this.filled, this.start)) skipped++;
      this.start += end;
    }
    return skipped;
  }

  /** The next line, whatever it holds. */
  next(): string | undefined {
    const end = this.recordEnd(0);
    if (end < 0) return undefined;
    this.start += end;
    return decodeNarrow(this.filled.subarray(this.start - end, this.start - 1));
  }

  close(): void {
    this.stream.close();
  }

  /** Where the record at this offset from `start` ends, or -1 at the end of the file. */
  private recordEnd(offset: number): number {
    const firstLine = this.line;
    for (let from = offset; ; ) {
      const end = this.filled.indexOf(LF, this.start + from) + 1;
      const length = (end > 0 ? end : this.filled.length) - this.start - offset;
      if (length > LIMITS.lineBytes + 2) throw lineTooLong(this.name, firstLine);
      if (end > 0) {
        this.line++;
        if (this.delimiter === undefined || !inQuotes(this.filled, this.start + offset, end, this.delimiter))
          return end - this.start;
        from = end - this.start;
      } else if (!this.fill()) {
        if (length === 0) return -1;
        throw new InputError(`${this.name}:${firstLine}: a quote is never closed`);
      }
    }
  }

  /** Reads more, and ends a last line that has no end. False when nothing is left. */
  private fill(): boolean {
    const kept = this.filled.subarray(this.start);
    const needed = kept.length + Math.min(READ_BYTES, this.stream.size + 1);
    if (needed > this.buffer.length) this.buffer = new Uint8Array(2 * needed);
    this.buffer.set(kept);
    let length = kept.length + this.read(this.buffer.subarray(kept.length, needed));
    if (length === kept.length && length > 0 && this.buffer[length - 1] !== LF) this.buffer[length++] = LF;
    this.filled = this.buffer.subarray(0, length);
    this.start = 0;
    return length > kept.length;
  }
}

export function withLines<T>(source: Source, use: (lines: LineCutter) => T): T {
  const lines = new LineCutter(source);
  try {
    return use(lines);
  } finally {
    lines.close();
  }
}
