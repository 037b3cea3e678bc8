// The blocks and decay tables of an SLHA file. Rows are parsed only where they are asked for.
import { InputError } from '@higgs-limits/engine';
import { LIMITS } from '../limits.js';
import { lineTooLong } from '../text/lines.js';
import { parseNumber, quoted } from '../text/numbers.js';

/** A heading, and the span of text from the line below it to the next heading. */
export interface Section {
  heading: string[];
  line: number;
  start: number;
  end: number;
}

export interface Row {
  words: string[];
  line: number;
  /** Where the line starts in the text. */
  start: number;
}

const HASH = 35;
const NO_BREAK_SPACE = 160;
const KEYWORD = /(block|decay|decay1l|xsection)(?=\s)/iy;
const isSpace = (code: number): boolean => code <= 32 || code === NO_BREAK_SPACE;

export class SlhaDocument {
  readonly name: string;
  readonly text: string;
  /** By name in lower case. A block may come several times, at different scales. */
  private readonly blocks = new Map<string, Section[]>();
  /** By the code of the particle, without its sign. */
  private readonly decays = new Map<number, Section[]>();

  constructor(name: string, text: string) {
    this.name = name;
    this.text = text;
    let section: Section | undefined;
    for (let start = 0, line = 1, sections = 0; start < text.length; line++) {
      const end = this.lineEnd(start);
      if (end - start > LIMITS.lineBytes) throw lineTooLong(name, line);
      let at = start;
      while (at < end && isSpace(text.charCodeAt(at))) at++;
      KEYWORD.lastIndex = at;
      if (text.charCodeAt(at) > 64 && KEYWORD.test(text)) {
        if (++sections > LIMITS.slhaSections)
          throw this.error(line, `there are more blocks and decay tables than the limit of ${LIMITS.slhaSections}`);
        if (section) section.end = start;
        section = { heading: this.words(at, end), line, start: end + 1, end: text.length };
        this.add(section);
      }
      start = end + 1;
    }
  }

  private add(section: Section): void {
    const [keyword, name = ''] = section.heading;
    const add = <K>(map: Map<K, Section[]>, key: K): unknown => map.get(key)?.push(section) ?? map.set(key, [section]);
    if (keyword.toLowerCase() === 'block') add(this.blocks, name.toLowerCase());
    else if (keyword.toLowerCase() === 'decay') add(this.decays, Math.abs(Number(name)));
  }

  get isEmpty(): boolean {
    return this.blocks.size + this.decays.size === 0;
  }

  hasBlock(name: string): boolean {
    return this.blocks.has(name.toLowerCase());
  }

  *blockRows(name: string): Generator<Row> {
    for (const section of this.blocks.get(name.toLowerCase()) ?? []) yield* this.rows(section);
  }

  decayTables(code: number): Section[] {
    return this.decays.get(code) ?? [];
  }

  *rows(section: Section): Generator<Row> {
    for (let start = section.start, line = section.line + 1; start < section.end; line++) {
      const end = this.lineEnd(start);
      const words = this.words(start, end);
      // SPheno ends each spectrum of a scan with a word of its own.
      if (words.length > 0 && words[0] !== 'ENDOFPARAMETERFILE') yield { words, line, start };
      start = end + 1;
    }
  }

  /** The whole line of a row, with its comment. */
  lineOf({ start }: Row): string {
    return this.text.slice(start, this.lineEnd(start));
  }

  number({ words, line }: Pick<Row, 'words' | 'line'>, column: number, expected: string): number {
    const word = words[column] ?? '';
    const value = parseNumber(word) ?? (word.includes('.') ? undefined : parseNumber(word.replace(',', '.')));
    if (value !== undefined) return value;
    throw this.error(line, `column ${column + 1}: found ${word ? quoted(word) : 'nothing'}, expected ${expected}`);
  }

  /** A particle's code without its sign. */
  code(row: Row, column: number): number {
    const code = Math.abs(Number(row.words[column]));
    if (Number.isInteger(code)) return code;
    throw this.error(row.line, `column ${column + 1}: found ${quoted(row.words[column])}, expected a particle's code`);
  }

  error(line: number | undefined, message: string): InputError {
    return new InputError(`${this.name}${line ? `:${line}` : ''}: ${message}`);
  }

  private lineEnd(start: number): number {
    const end = this.text.indexOf('\n', start);
    return end < 0 ? this.text.length : end;
  }

  private words(start: number, end: number): string[] {
    const { text } = this;
    const words: string[] = [];
    for (let at = start; at < end; at++) {
      let code = text.charCodeAt(at);
      if (isSpace(code)) continue;
      const from = at;
      while (at < end && !isSpace(code) && code !== HASH) code = text.charCodeAt(++at);
      if (at > from) words.push(text.slice(from, at));
      if (code === HASH) break;
    }
    return words;
  }
}
