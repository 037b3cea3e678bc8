import { type Column, labelOf, plainWords } from './columns.js';

/** Powers of ten that lead to GeV and to fb. */
export const MASS_UNITS: Record<string, number> = { MeV: -3, GeV: 0, TeV: 3 };
export const CROSS_SECTION_UNITS: Record<string, number> = { ab: -3, fb: 0, pb: 3, nb: 6 };

/** The one of these units that a column's name gives. In `for m = 300 GeV [fb]` and `5 fb^-1`, a number has it. */
export function unitOf({ name }: Pick<Column, 'name'>, units: Record<string, number>): string | undefined {
  const words = plainWords(name);
  return Object.keys(units).find((unit) =>
    new RegExp(
      `(?<![a-z]|[\\d/])(?<!\\d )${unit.toLowerCase()}(?![a-z]|\\^? ?\\(?-1|⁻¹)|[a-z)] ?/ ?${unit.toLowerCase()}$`,
    ).test(words),
  );
}

export const isPercent = ({ name }: Column): boolean => /[[(]\s*\\?%\s*[\])]/.test(name);

export const isRatio = ({ name }: Column): boolean =>
  /\/ ?\(?(sigma|σ)?[ (]?sm\b|\bratio\b|signal strength|[x×] ?sm\b/.test(plainWords(name));

const UNUSABLE_LIMITS: [RegExp, string][] = [
  [/mixing|\| ?[vu] ?\w*[^|]*\||\b(sin|cos)\b/, 'a mixing'],
  [/coupling|yukawa|tan ?\(?(beta|β)/, 'a coupling'],
  [/lifetime|\bc ?tau\b/, 'a lifetime'],
  [/\bwidth\b|\[(g|t|m)ev\]$/, 'a mass or a width'],
];

/** What a column limits, if that is neither a cross section nor a ratio of rates. */
export function unusableLimit(column: Column): string | undefined {
  if (unitOf(column, CROSS_SECTION_UNITS) || isRatio(column)) return undefined;
  const texts = [column.name, ...column.qualifiers.filter((text) => /limit|exclu/i.test(text))].map(plainWords);
  return UNUSABLE_LIMITS.find(([pattern]) => texts.some((text) => pattern.test(text)))?.[1];
}

/** The confidence level that a column names, if it is not the method's. */
export function otherConfidence(column: Column): string | undefined {
  const [, before, after] =
    /(\d\d(?:\.\d+)?) ?% ?(?:c\.? ?l|conf)|\bcl ?(?:\[%\])?: (\d\d)/.exec(plainWords(labelOf(column))) ?? [];
  const level = before ?? after;
  return level === undefined || Number(level) === 95 ? undefined : level;
}
