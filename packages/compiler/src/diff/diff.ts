import { isDeepStrictEqual } from 'node:util';
import { type Analysis, type Bundle, citation, type SmReference } from '@higgs-limits/bundle';
import { quantityNames } from '@higgs-limits/engine';
import { compareLimits, compareMassTables, type TableChange } from './tables.js';

/** A value that differs. `null` stands for one that is not there. */
export interface FieldChange {
  field: string;
  from: unknown;
  to: unknown;
}

export interface Changes {
  fields: FieldChange[];
  tables: TableChange[];
}

export interface BundleDiff {
  old: Pick<Bundle, 'name' | 'version' | 'checksum'>;
  new: Pick<Bundle, 'name' | 'version' | 'checksum'>;
  /** The least step of the data's version that these changes need. */
  bump: 'none' | 'patch' | 'minor' | 'major';
  rules: FieldChange[];
  standardModel: Changes;
  added: { id: string; process: string; reference: string }[];
  removed: BundleDiff['added'];
  changed: (Changes & { id: string })[];
}

/** No verdict depends on these. */
const DESCRIPTIVE = ['description', 'id', 'experiment', 'reference', 'luminosity', 'process', 'note', 'source'];
/** A script that ran before may stop, or mean something else, when one of these changes. */
const PROMISED = ['name', 'formatVersion', 'selection', 'likeness.rule'];

function compareFields(before: object, after: object): FieldChange[] {
  const [old, fresh] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...fresh.keys()])]
    .map((field) => ({ field, from: old.get(field) ?? null, to: fresh.get(field) ?? null }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to));
}

const prefixed = (prefix: string, fields: object): object =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [`${prefix}.${key}`, value]));

function rulesOf(bundle: Bundle, other: Bundle): object {
  const { name, formatVersion, description, selection, likeness, windows, analyses } = bundle;
  const order = analyses.map(({ id }) => id).filter((id) => other.analyses.some((analysis) => analysis.id === id));
  return {
    name,
    formatVersion,
    description,
    selection,
    ...prefixed('likeness', likeness),
    ...prefixed('windows', windows),
    order,
  };
}

function compareReferences(before: SmReference, after: SmReference): Changes {
  const fieldsOf = ({ id, fermionMasses, chargedDecays, colliders }: SmReference): object => ({
    id,
    chargedDecays,
    ...prefixed('fermionMasses', fermionMasses),
    ...Object.fromEntries(colliders.map(({ name, beams }) => [`${name}.beams`, beams])),
    ...Object.fromEntries(
      colliders.flatMap(({ name, productions }) => productions.map((one) => [`${name}.productions.${one.name}`, one])),
    ),
  });
  const colliders = new Set([...before.colliders, ...after.colliders].map(({ name }) => name));
  const tables = [...colliders].flatMap((name) => {
    const [old, fresh] = [before, after].map((one) => one.colliders.find((collider) => collider.name === name));
    return (['crossSections', 'partonShares'] as const).flatMap((key) =>
      compareMassTables(`${name}.${key}`, old?.[key], fresh?.[key]),
    );
  });
  return {
    fields: compareFields(fieldsOf(before), fieldsOf(after)),
    tables: [...compareMassTables('decays', before.decays, after.decays), ...tables],
  };
}

function compareAnalyses(before: Analysis, after: Analysis): Changes {
  const fieldsOf = ({ limit, ...fields }: Analysis): object => ({
    ...fields,
    onlyP: fields.reference.arxiv !== undefined,
    quantity: limit.quantity,
    secondAxis: limit.secondAxis,
    nodes: limit.observed.length,
  });
  return { fields: compareFields(fieldsOf(before), fieldsOf(after)), tables: compareLimits(before.limit, after.limit) };
}

function bumpOf(before: Bundle, after: Bundle, diff: Omit<BundleDiff, 'bump'>): BundleDiff['bump'] {
  const { rules, standardModel, added, removed, changed } = diff;
  const known = new Set(quantityNames(after, 2, 1));
  const lostName = quantityNames(before, 2, 1).some((name) => !known.has(name));
  if (lostName || removed.length > 0 || rules.some(({ field }) => PROMISED.includes(field))) return 'major';
  const fields = [...rules, ...[standardModel, ...changed].flatMap((changes) => changes.fields)];
  const limits = changed
    .flatMap(({ tables }) => tables)
    .filter(({ column }) => ['observed', 'expected'].includes(column));
  const decisive = fields.filter(({ field }) => !DESCRIPTIVE.includes(field));
  if (added.length + decisive.length + limits.length + standardModel.tables.length > 0) return 'minor';
  return fields.length + changed.length > 0 ? 'patch' : 'none';
}

/** What changed from one bundle to another, by how much and where. */
export function diffBundles(before: Bundle, after: Bundle): BundleDiff {
  const identity = ({ name, version, checksum }: Bundle): BundleDiff['old'] => ({ name, version, checksum });
  const [old, fresh] = [before, after].map(({ analyses }) => new Map(analyses.map((one) => [one.id, one])));
  const onlyIn = ({ analyses }: Bundle, other: Map<string, Analysis>): BundleDiff['added'] =>
    analyses
      .filter(({ id }) => !other.has(id))
      .map(({ id, process, reference }) => ({ id, process, reference: citation(reference) }));
  const diff = {
    old: identity(before),
    new: identity(after),
    rules: compareFields(rulesOf(before, after), rulesOf(after, before)),
    standardModel: compareReferences(before.standardModel, after.standardModel),
    added: onlyIn(after, old),
    removed: onlyIn(before, fresh),
    changed: after.analyses
      .map((analysis) => ({ id: analysis.id, ...compareAnalyses(old.get(analysis.id) ?? analysis, analysis) }))
      .filter(({ fields, tables }) => fields.length + tables.length > 0),
  };
  return { ...diff, bump: bumpOf(before, after, diff) };
}
