// Which fields the form has, from the names that the bundle's SM reference allows.
import type { Bundle } from '@higgs-limits/bundle';
import { quantityNames } from '@higgs-limits/engine';
import type { Form, Kind } from './state.js';

/** A table of fields, with a column for each boson. */
export interface Section {
  title: string;
  note: string;
  /** Whether it starts closed while it is empty. */
  optional: boolean;
  bosons: string[];
  /** `names` has one entry for each boson, or none where the boson has no such quantity. */
  rows: { quantity: string; names: (string | undefined)[] }[];
}

const PAIR = /^h(\d+)\.(kappaSquared\.|production\..+\.)h(\d+)(Z?)$/;

/** A pair's quantity has two names. The form uses that of the boson with the higher number. */
export function formName(name: string): string {
  const [, j, middle, i, end] = PAIR.exec(name) ?? [];
  return Number(i) > Number(j) ? `h${i}.${middle}h${j}${end}` : name;
}

export function splitName(name: string): { boson: string; quantity: string } {
  const [, boson = '', quantity = name] = /^((?:h|Hplus)\d+)\.(.*)$/.exec(name) ?? [];
  return { boson, quantity };
}

/** The number of the other boson that a quantity names, or 0. */
const partnerOf = (quantity: string): number => Number(/\.h(\d+)/.exec(quantity)?.[1] ?? 0);

function neutralTables({ standardModel }: Bundle, kind: Kind): [string, string, (it: string) => boolean, boolean][] {
  const productions = standardModel.colliders.flatMap((collider) => collider.productions);
  const byPartons = productions.filter(({ partons }) => partons).map(({ name }) => `production.${name}`);
  const smDecays = standardModel.decays.columns.map((decay) => `br.${decay}`);
  const coupled = kind === 'effC' || kind === 'all';
  const coupling = (it: string): boolean => coupled && it.startsWith('kappaSquared.');
  const production = (it: string): boolean =>
    it.startsWith('production.') && kind !== 'effC' && !(kind === 'part' && byPartons.includes(it));
  const partonic = (it: string): boolean => it.startsWith('partonic.') && (kind === 'part' || kind === 'all');
  const derived = coupled ? 'A value here replaces the one that follows from the couplings.' : '';
  return [
    ['Neutral bosons', 'Δ mass is the theoretical uncertainty.', (it) => !it.includes('.'), false],
    ['Squared couplings', 'Relative to the SM.', (it) => coupling(it) && !it.endsWith('.pseudoscalar'), false],
    ['Pseudoscalar couplings', 'Squared, relative to the SM scalar coupling.', coupling, true],
    ['Production', `Cross sections relative to the reference. ${derived}`, production, coupled],
    ['Partonic production', 'Cross sections relative to the SM.', partonic, coupled],
    ['Branching ratios', derived, (it) => smDecays.includes(it), coupled],
    ['Decays beyond the SM', 'Branching ratios.', (it) => it.startsWith('br.'), true],
  ];
}

export function sectionsOf(bundle: Bundle, { kind, neutral, charged }: Omit<Form, 'fields'>): Section[] {
  const left = new Set(
    quantityNames(bundle, neutral, charged).filter((name) => !name.includes('.kappa.') && formName(name) === name),
  );
  function take(
    owner: RegExp,
    title: string,
    note: string,
    holds: (it: string) => boolean,
    optional: boolean,
  ): Section {
    const taken = new Set([...left].filter((it) => owner.test(splitName(it).boson) && holds(splitName(it).quantity)));
    for (const name of taken) left.delete(name);
    const parts = [...taken].map(splitName);
    const bosons = [...new Set(parts.map(({ boson }) => boson))];
    const quantities = [...new Set(parts.map(({ quantity }) => quantity))].sort((a, b) => partnerOf(a) - partnerOf(b));
    const rows = quantities.map((quantity) => ({
      quantity,
      names: bosons.map((it) => (it ? `${it}.${quantity}` : quantity)).map((it) => (taken.has(it) ? it : undefined)),
    }));
    return { title, note, optional, bosons, rows };
  }
  return [
    ...neutralTables(bundle, kind).map((table) => take(/^h\d/, ...table)),
    take(/^Hplus/, 'Charged bosons', '', () => true, false),
    take(/^$/, 'Whole point', '', () => charged > 0 || kind === 'all', false),
  ].filter(({ rows }) => rows.length > 0);
}

export const namesOf = (sections: Section[]): string[] =>
  sections.flatMap(({ rows }) => rows.flatMap(({ names }) => names.filter((name) => name !== undefined)));
