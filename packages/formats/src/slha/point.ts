import { MAX_BOSONS } from '@higgs-limits/engine';
import { invalidPoint, type PointChunk } from '../scan.js';
import { baseName } from '../text/source.js';
import { readCouplings, type SlhaCouplings } from './couplings.js';
import {
  CHARGED_DECAYS,
  type DecayTable,
  NEUTRAL_DECAYS,
  offShellName,
  readDecays,
  sumByName,
  TOP_DECAYS,
  twoBodyName,
} from './decays.js';
import type { SlhaDocument } from './document.js';
import { invisibleParticles, isStandard, isSuperpartner, PDG, USUAL_BOSONS } from './particles.js';
import type { SlhaPlan } from './scan.js';
import { failureOf, readByCode } from './spectrum.js';

/** A decay to unknown particles above this is worth a warning. */
const LARGE_DECAY = 0.05;
const FERMIONS = Object.entries({ bb: PDG.b, tt: PDG.t, tautau: PDG.tau });
const VECTORS = Object.entries({ WW: PDG.W, ZZ: PDG.Z, gg: PDG.g });

/** The columns for each form of couplings and number of bosons. Names that are the same string compare at once. */
const layouts = new Map<string, string[]>();

export interface SlhaPoint extends PointChunk {
  /** The code of each boson, by its name. */
  codes?: [name: string, code: number][];
}

function neutralBosons(
  document: SlhaDocument,
  { bosons }: SlhaCouplings,
  masses: Map<number, number>,
  warnings: string[],
): number[] {
  const rank = (code: number): number =>
    USUAL_BOSONS.includes(code) ? USUAL_BOSONS.indexOf(code) - USUAL_BOSONS.length : code;
  const codes = [...bosons].filter((code) => masses.has(code)).sort((a, b) => rank(a) - rank(b));
  if (codes.length === 0)
    throw document.error(undefined, `block MASS has none of the bosons ${[...bosons].slice(0, 9).join(', ')}`);
  if (codes.length > MAX_BOSONS)
    throw document.error(undefined, `found ${codes.length} neutral bosons, and the limit is ${MAX_BOSONS}`);
  for (const code of bosons) {
    if (!masses.has(code) && document.decayTables(code).length > 0)
      warnings.push(`${code} has no mass, and is not tested`);
  }
  for (const code of USUAL_BOSONS) {
    if (masses.has(code) && !bosons.has(code)) warnings.push(`${code} has no couplings to fermions, and is not tested`);
  }
  return codes;
}

function unknownDecays(code: number, { modes }: DecayTable, isKnown: (code: number) => boolean): string[] {
  const unknown = modes.filter(({ products }) => !products.every(isKnown));
  const share = unknown.reduce((sum, { branchingRatio }) => sum + branchingRatio, 0);
  if (!(share > LARGE_DECAY)) return [];
  const codes = [...new Set(unknown.flatMap(({ products }) => products.filter((it) => !isKnown(it))))]
    .slice(0, 9)
    .join(',');
  return [
    `${Math.round(100 * share)}% of the decays of ${code} go to the unknown codes ${codes}. Name invisible ones with --invisible`,
  ];
}

export function readSlhaPoint(document: SlhaDocument, plan: SlhaPlan): SlhaPoint {
  const id = baseName(document.name);
  const failure = failureOf(document);
  if (failure !== undefined) return invalidPoint(id, failure);
  if (document.isEmpty) throw document.error(undefined, 'found no BLOCK and no DECAY: this is no SLHA file');
  if (!document.hasBlock('MASS')) throw document.error(undefined, 'block MASS is missing');
  const warnings: string[] = [];
  const couplings = readCouplings(document, warnings);
  const masses = readByCode(document, 'MASS', warnings);
  const uncertainties = readByCode(document, 'DMASS', warnings);
  const neutral = neutralBosons(document, couplings, masses, warnings);
  const invisible = invisibleParticles(masses, plan.invisible);
  const isKnown = (code: number): boolean =>
    isStandard(code) || isSuperpartner(code) || neutral.includes(code) || invisible.has(code);
  const form = couplings.squared ? 'kappaSquared' : 'kappa';
  const chargedMass = masses.get(PDG.Hplus);
  const charged = chargedMass === undefined ? undefined : readDecays(document, PDG.Hplus);
  const layout = `${form} ${neutral.length} ${charged !== undefined}`;
  const known = layouts.get(layout);
  const columns = known ?? [];
  const values: number[] = [];
  const codes: [string, number][] = [];

  function add(name: string, value: number): void {
    if (!known) columns.push(name);
    values.push(value);
  }

  function addBoson(name: string, code: number, width: number, branchingRatios: Map<string, number>): void {
    codes.push([name, code]);
    add(`${name}.mass`, masses.get(code) ?? Number.NaN);
    add(`${name}.width`, width);
    add(`${name}.massUncertainty`, uncertainties.get(code) ?? 0);
    for (const [decay, value] of branchingRatios) add(`${name}.br.${decay}`, value);
  }

  for (const [j, code] of neutral.entries()) {
    const name = `h${j + 1}`;
    const decays = readDecays(document, code);
    if (!decays) throw document.error(undefined, `the decay table DECAY ${code} of a neutral boson is missing`);
    const cascades = new Map(neutral.map((other, i) => [other, `h${i + 1}h${i + 1}`]));
    cascades.delete(code);
    const nameOf = (products: number[]): string | undefined => {
      if (products.every((product) => invisible.has(product))) return 'invisible';
      const cascade = products.length === 2 && products[0] === products[1] ? cascades.get(products[0]) : undefined;
      return cascade ?? twoBodyName(NEUTRAL_DECAYS, products) ?? offShellName(products);
    };
    const names = [...NEUTRAL_DECAYS.map(([decay]) => decay), 'invisible', ...cascades.values()];
    addBoson(name, code, decays.width, sumByName(decays, names, nameOf));
    warnings.push(...unknownDecays(code, decays, isKnown));
    if (decays.width > 0 && decays.modes.length === 0) warnings.push(`DECAY ${code} has a width, but no rows`);
    for (const [coupling, fermion] of FERMIONS) {
      const [scalar, pseudoscalar] = couplings.of(code, fermion, fermion);
      add(`${name}.${form}.${coupling}`, scalar);
      add(`${name}.${form}.${coupling}.pseudoscalar`, pseudoscalar);
    }
    for (const [coupling, vector] of VECTORS) add(`${name}.${form}.${coupling}`, couplings.of(code, vector, vector)[0]);
    for (let i = 0; i <= j; i++) add(`${name}.${form}.h${i + 1}Z`, couplings.of(code, neutral[i], PDG.Z)[0]);
  }

  if (charged) {
    const names = CHARGED_DECAYS.map(([decay]) => decay);
    addBoson(
      'Hplus1',
      PDG.Hplus,
      charged.width,
      sumByName(charged, names, (it) => twoBodyName(CHARGED_DECAYS, it)),
    );
    const table = readDecays(document, PDG.t);
    const top = table && sumByName(table, [], (products) => twoBodyName(TOP_DECAYS, products));
    if (!top && Number(chargedMass) < plan.topMass)
      warnings.push(`DECAY ${PDG.t} is missing, so t -> H+ b is not tested`);
    add('Hplus1.production.lep.H+H-', 1);
    add('Hplus1.production.top.H+b', top?.get('H+b') ?? 0);
    add('top.Wb', top?.get('Wb') ?? 0);
  } else if (chargedMass !== undefined) warnings.push(`${PDG.Hplus} has no decay table, and is not tested`);

  layouts.set(layout, columns);
  return { ids: [id], columns, values: new Float64Array(values), carriedNames: [], carried: [], warnings, codes };
}
