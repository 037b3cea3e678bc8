// Finds the columns of a published table by name, and never by position.
import { InputError } from '@higgs-limits/engine';
import { bandOf, type Column, curveOf, labelOf, plainWords, type Sheet } from './columns.js';
import { MASS_UNITS, unitOf } from './units.js';

export type Role = 'observed' | 'expected' | 'mass' | 'x';

/** What the user gave for each role: a column's number, or a part of its name. */
export type Choices = Partial<Record<Role, string>>;

const WIDTH = /\bwidth\b|^(gamma|γ)\b(?! ?(gamma|γ))/;
const LIFETIME = /lifetime|^c ?(tau|τ)\b/;

const isLimit = (column: Column): boolean => Boolean(column.errorOf ?? curveOf(column) ?? bandOf(column));

/** What an axis stands for, if the engine has no such axis. */
export function unusableAxis({ name }: Column): string | undefined {
  return WIDTH.test(plainWords(name)) ? 'a width' : LIFETIME.test(plainWords(name)) ? 'a lifetime' : undefined;
}

export function isMass(column: Column): boolean {
  const words = plainWords(column.name);
  if (isLimit(column) || unusableAxis(column) || /sqrt|√/.test(words)) return false;
  return (
    /\bmass(es)?\b|^m ?\(?(h|a|x|s|phi|higgs)?[ij\d+±]?\)?( |\[|\(|$)/.test(words) ||
    unitOf(column, MASS_UNITS) !== undefined
  );
}

export class Picker {
  private readonly all: Column[];

  constructor(
    private readonly file: string,
    readonly sheets: Sheet[],
    private readonly choices: Choices,
  ) {
    this.all = sheets.flatMap(({ columns }) => columns);
  }

  sheetOf(column: Column): Sheet {
    return this.sheets.find(({ columns }) => columns.includes(column)) ?? this.sheets[0];
  }

  private chosen(choice: string, among: Column[]): Column[] {
    if (/^\d+$/.test(choice)) {
      const column = this.all[Number(choice) - 1];
      // Each sheet has its own column of masses, under the same name.
      return among.includes(column) ? [column] : among.filter(({ name }) => name === column?.name);
    }
    const exact = among.filter(({ name }) => name.toLowerCase() === choice.toLowerCase());
    return exact.length > 0 ? exact : among.filter((one) => labelOf(one).toLowerCase().includes(choice.toLowerCase()));
  }

  /** The one column that the user chose for this role, or else the one that `fits`. */
  pick(role: Role, fits: (column: Column) => boolean, among: Column[] = this.all): Column {
    const choice = this.choices[role];
    const found = choice === undefined ? among.filter(fits) : this.chosen(choice, among);
    if (found.length === 1) return found[0];
    const what = {
      observed: 'the observed limit',
      expected: 'the expected limit',
      mass: 'the mass',
      x: 'the second axis',
    }[role];
    const cause =
      choice === undefined
        ? `cannot tell which column is ${what}: ${found.length || 'none'} of the names fit`
        : `--${role} "${choice}" fits ${found.length || 'none'} of the columns`;
    const list = this.all.map((column, index) => `\n  ${index + 1}. ${labelOf(column)}`).join('');
    throw new InputError(`${this.file}: ${cause}. Pick one with --${role} <number or name>:${list}`);
  }

  /** The columns beside a limit that may be its axes. */
  axesOf(limit: Column): Column[] {
    const { columns } = this.sheetOf(limit);
    const marked = columns.filter(({ isAxis }) => isAxis);
    return marked.length > 0 ? marked : columns.filter((column) => column !== limit && !isLimit(column));
  }
}
