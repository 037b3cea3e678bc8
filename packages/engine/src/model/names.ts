// The flat names of a point's quantities, such as `h1.mass` and `Hplus1.br.taunu`.
import { type BundleContents, decayNames, type Production, type SmReference } from '@higgs-limits/bundle';
import { InputError } from '../errors.js';
import { hint, suggest } from '../suggest.js';

/** The most bosons of each kind that a point may have. */
export const MAX_BOSONS = 64;

export const COUPLING_FORMS = ['kappa', 'kappaSquared'] as const;

export const smDecays = (reference: SmReference): string[] =>
  reference.decays.columns.filter((name) => name !== 'width');

export const allProductions = (reference: SmReference): Production[] =>
  reference.colliders.flatMap(({ productions }) => productions);

/** Every name that a point with these numbers of bosons may give. */
export function quantityNames(
  { standardModel }: Pick<BundleContents, 'standardModel'>,
  neutral: number,
  charged: number,
): string[] {
  const given = allProductions(standardModel).filter(({ sameRatioAs }) => sameRatioAs === undefined);
  const productionsOf = (owner: Production['of']): string[] =>
    given.filter(({ of }) => of === owner).map(({ name }) => name);
  const bosons = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, k) => prefix + (k + 1));
  const partners = bosons('h', neutral);
  const couplings = [
    'all',
    ...smDecays(standardModel).flatMap((name) =>
      Object.hasOwn(standardModel.fermionMasses, name) ? [name, `${name}.pseudoscalar`] : [name],
    ),
    ...partners.map((partner) => `${partner}Z`),
  ];
  const common = ['mass', 'width', 'massUncertainty'];
  const ofNeutral = [
    ...common,
    'cp',
    ...COUPLING_FORMS.flatMap((form) => couplings.map((name) => `${form}.${name}`)),
    ...productionsOf('neutral').map((name) => `production.${name}`),
    ...productionsOf('pair').flatMap((name) => partners.map((partner) => `production.${name}.${partner}`)),
    ...new Set(given.flatMap(({ partons = [] }) => partons.map((name) => `partonic.${name}`))),
    ...[...decayNames(standardModel, 'neutral'), 'other'].map((name) => `br.${name}`),
  ];
  const ofCharged = [
    ...common,
    ...productionsOf('charged').map((name) => `production.${name}`),
    ...[...standardModel.chargedDecays, 'other'].map((name) => `br.${name}`),
  ];
  return [
    ...partners.flatMap((boson) => [
      ...ofNeutral.map((name) => `${boson}.${name}`),
      ...partners.filter((partner) => partner !== boson).map((partner) => `${boson}.br.${partner}${partner}`),
    ]),
    ...bosons('Hplus', charged).flatMap((boson) => ofCharged.map((name) => `${boson}.${name}`)),
    ...productionsOf('point'),
  ];
}

/** The numbers of bosons that these names speak of. */
export function countBosons(names: readonly (string | null)[]): { neutral: number; charged: number } {
  const counts = { neutral: 0, charged: 0 };
  for (const name of names) {
    const match = name === null ? null : /^(h|Hplus)(\d+)\./.exec(name);
    if (!match) continue;
    const kind = match[1] === 'h' ? 'neutral' : 'charged';
    counts[kind] = Math.max(counts[kind], Number(match[2]));
    if (counts[kind] > MAX_BOSONS) throw new InputError(`"${name}": the limit is ${MAX_BOSONS} ${kind} bosons`);
  }
  return counts;
}

/** Says what an unknown name may have meant. */
export function unknownQuantity(name: string, valid: readonly string[]): InputError {
  const unknown = `unknown quantity "${name}"`;
  if (/^h\d+\.(couplings?|g2?|effC)\b/i.test(name)) {
    return new InputError(`${unknown}. Write "kappa" for couplings, or "kappaSquared" for squared ones`);
  }
  if (/^h\d+\.kappa(Squared)?$/.test(name)) {
    return new InputError(`${unknown}. To scale all couplings, write "${name}.all", or { all: ... } under it`);
  }
  const [, partner] = /^h\d+\..*\.(h\d+)(Z|h\d+)?$/.exec(name) ?? [];
  if (partner && !valid.includes(`${partner}.mass`)) return new InputError(`${unknown}: the point has no ${partner}`);
  // Under a known heading, such as `h1.br.`, only the rest can be wrong.
  const [heading = ''] = /^\w+\.\w+\./.exec(name) ?? [];
  const siblings = valid.filter((other) => other.startsWith(heading)).map((other) => other.slice(heading.length));
  if (heading === '' || siblings.length === 0) return new InputError(unknown + hint(name, valid));
  const nearest = suggest(name.slice(heading.length), siblings);
  const advice = nearest
    ? `Did you mean "${heading}${nearest}"?`
    : `Valid after "${heading}" are ${siblings.join(', ')}`;
  return new InputError(`${unknown}. ${advice}`);
}
