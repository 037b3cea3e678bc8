// What the engine relies on without looking: tables of the right size, rising nodes, and names that exist.
import { malformed } from './errors.js';
import { MAX_TABLE_NODES } from './layout.js';
import type { Analysis, BundleContents, Collider, Limit, MassTable, SmReference } from './types.js';
import { decayNames } from './vocabulary.js';

export function checkConsistency({ standardModel, analyses, windows }: BundleContents): void {
  const { decays, fermionMasses, colliders } = standardModel;
  checkTable(decays, 'the SM decays');
  checkNames(['width', ...Object.keys(fermionMasses)], decays.columns, 'the SM decays');
  for (const collider of colliders) checkCollider(collider, decays.columns);
  const productions = colliders.flatMap((collider) => collider.productions.map(({ name }) => name));
  if (new Set(productions).size < productions.length) malformed('the productions', 'distinct');
  if (new Set(analyses.map(({ id }) => id)).size < analyses.length) malformed('the ids of analyses', 'distinct');
  for (const analysis of analyses) {
    checkAnalysis(analysis, standardModel);
    checkNames([analysis.collider], Object.keys(windows), 'the windows');
  }
}

function checkNames(names: string[] | undefined, known: string[] | undefined, place: string): void {
  const unknown = names?.find((name) => !known?.includes(name));
  if (unknown !== undefined) malformed(`"${unknown}"`, `defined for ${place}`);
}

function checkAxis(nodes: Float64Array, place: string): void {
  let rising = nodes.length > 0 && nodes[0] >= 0 && nodes[nodes.length - 1] < Infinity;
  for (let k = 1; k < nodes.length; k++) rising &&= nodes[k] > nodes[k - 1];
  if (!rising) malformed(`the nodes of ${place}`, 'finite and rising');
}

function checkTable(table: MassTable | undefined, place: string): void {
  if (!table) return;
  checkAxis(table.mass, place);
  if (table.values.length !== table.mass.length * table.columns.length) malformed(place, 'a full table');
  const { values } = table;
  for (let k = 0; k < values.length; k++) {
    if (!(values[k] >= 0 && values[k] < Infinity)) malformed(place, 'finite and at least 0');
  }
}

function checkCollider({ name, productions, crossSections, partonShares }: Collider, couplings: string[]): void {
  checkTable(crossSections, `the cross sections of ${name}`);
  checkTable(partonShares, `the parton shares of ${name}`);
  for (const production of productions) {
    const place = production.name;
    checkNames(production.reference, crossSections?.columns, place);
    checkNames(production.partons, partonShares?.columns, place);
    const peers = productions.filter(({ of, sameRatioAs }) => of === production.of && sameRatioAs === undefined);
    const peerNames = peers.map((peer) => peer.name);
    if (production.sameRatioAs !== undefined) checkNames([production.sameRatioAs], peerNames, place);
    for (const { coupling, weight } of production.couplings ?? []) {
      checkNames([coupling], production.of === 'pair' ? ['hiZ'] : couplings, place);
      if (typeof weight === 'string')
        checkNames([weight], production.of === 'neutral' ? production.partons : [], place);
    }
  }
}

function checkLimit({ mass, x, observed, expected, bands = {} }: Limit, id: string): void {
  const nodes = mass.length * (x?.length ?? 1);
  if (nodes > MAX_TABLE_NODES) malformed(`the limit of ${id}`, 'at most 4 million nodes');
  checkAxis(mass, id);
  if (x) checkAxis(x, id);
  for (const values of [observed, expected, ...Object.values(bands)]) {
    if (values.length !== nodes) malformed(`the limit of ${id}`, 'a full table');
    for (let k = 0; k < nodes; k++) {
      if (values[k] <= 0 || values[k] === Infinity) malformed(`the limit of ${id}`, 'positive, or NaN for none');
    }
  }
}

function checkAnalysis(analysis: Analysis, standardModel: SmReference): void {
  const { id, kind, signal, smLike, requires, limit } = analysis;
  checkLimit(limit, id);
  if (signal.length === 0) malformed(`the signal of ${id}`, 'at least one term');
  if ((limit.x !== undefined) !== (kind === 'pair' || limit.secondAxis !== undefined)) {
    malformed(`the limit of ${id}`, 'on two axes for a pair or with a secondAxis, and else on one');
  }
  const collider = standardModel.colliders.find(({ name }) => name === analysis.collider);
  if (!collider) malformed(`the collider of ${id}`, 'in the SM reference');
  const productionsOf = (...owners: string[]): string[] =>
    collider.productions.filter(({ of }) => owners.includes(of)).map(({ name }) => name);
  const boson = kind === 'charged' ? 'charged' : 'neutral';
  const productions = productionsOf(kind, boson);
  const own = decayNames(standardModel, boson);
  const decays = kind === 'pair' ? decayNames(standardModel, kind) : own;
  for (const term of [...signal, ...(smLike ?? [])]) {
    checkNames([term.production], productions, id);
    for (const sum of term.decays) checkNames(sum.split('+'), decays, id);
    for (const sum of term.lightDecays ?? []) checkNames(sum.split('+'), kind === 'pair' ? own : [], id);
  }
  for (const { sum } of requires ?? []) checkNames(sum, [...own, ...productionsOf(boson, 'point')], id);
  if (limit.secondAxis !== undefined) checkNames([limit.secondAxis], kind === 'pair' ? [] : own, id);
}
