import { formatNumber, formatProcess } from '@higgs-limits/plots';
import { splitName } from './sections.js';

const WORDS = new Map(
  Object.entries({
    mass: 'Mass [GeV]',
    width: 'Width [GeV]',
    massUncertainty: 'Δ mass [GeV]',
    cp: 'CP',
    'kappaSquared.all': 'g² of all left empty',
  }),
);
const GREEK = Object.entries({ gamma: 'γ', tau: 'τ', mu: 'μ', nu: 'ν', 'H+H-': 'H⁺H⁻', 'H+': 'H⁺', hjhi: 'h + ' });

const subscripts = (text: string): string => text.replace(/h\d+/g, formatProcess);
const symbols = (text: string): string =>
  subscripts(GREEK.reduce((written, [word, letter]) => written.replaceAll(word, letter), text));

export const bosonLabel = (boson: string): string =>
  boson.startsWith('Hplus') ? `H${subscripts(boson.replace('Hplus', 'h')).slice(1)}⁺` : subscripts(boson);

/** A row of the form, such as `BR(ττ)` for `br.tautau`. */
export function quantityLabel(quantity: string): string {
  const [group, ...rest] = quantity.replace(/^production\./, '').split('.');
  const subject = symbols(rest.filter((word) => word !== 'pseudoscalar').join(group === 'partonic' ? ', ' : ''));
  if (WORDS.has(quantity) || !subject) return WORDS.get(quantity) ?? quantity;
  if (group === 'kappaSquared') return `g²${rest.includes('pseudoscalar') ? 'ₚ' : ''}(${subject})`;
  if (group === 'br') return `BR(${subject})`;
  if (group === 'top') return `BR(t → ${subject})`;
  if (group === 'partonic') return subject;
  return `${{ lep: 'LEP', tev: 'Tevatron' }[group] ?? group} ${subject}`;
}

export function fieldLabel(name: string): string {
  const { boson, quantity } = splitName(name);
  return boson ? `${bosonLabel(boson)}: ${quantityLabel(quantity)}` : quantityLabel(quantity);
}

/** Three digits, or as many as it takes not to round a ratio below 1 up to 1. */
export function ratioText(ratio: number): string {
  let digits = 3;
  while (ratio < 1 && Number(ratio.toPrecision(digits)) >= 1) digits++;
  return formatNumber(ratio, digits);
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
