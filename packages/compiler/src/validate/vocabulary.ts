import { decayNames } from '@higgs-limits/bundle';
import type { AnalysisRecord, StandardModelRecord, TermRecord } from '@higgs-limits/schemas';
import type { Path, Report } from '../problems.js';
import { unknownName } from '../words.js';

/** The signal terms, and those of the SM-likeness test where it has its own. */
export function termsOf({ signal, smLike }: AnalysisRecord): [TermRecord, Path][] {
  const located = (key: string, terms: unknown): [TermRecord, Path][] =>
    Array.isArray(terms) ? terms.map((term, index) => [term, [key, index]]) : [];
  return [...located('signal', signal), ...located('smLike', smLike)];
}

/** Checks that each collider, production and decay that a record names is in the SM reference. */
export function checkVocabulary(record: AnalysisRecord, reference: StandardModelRecord, report: Report): void {
  const check = (what: string, name: string, valid: string[], path: Path): void => {
    if (!valid.includes(name)) report(path, unknownName(what, name, valid));
  };
  const colliders = reference.colliders.map(({ name }) => name);
  check('collider', record.collider, colliders, ['collider']);
  const { kind = 'neutral' } = record;
  const boson = kind === 'charged' ? 'charged' : 'neutral';
  const productionsOf = (...owners: string[]): string[] =>
    reference.colliders
      .filter(({ name }) => name === record.collider || !colliders.includes(record.collider))
      .flatMap(({ productions }) => productions)
      .filter(({ of = 'neutral' }) => owners.includes(of))
      .map(({ name }) => name);
  const names = { decays: { columns: reference.decays.columns.slice(1) }, chargedDecays: reference.chargedDecays };
  const own = decayNames(names, boson);
  const forKind = kind === 'neutral' ? '' : `${kind} `;

  for (const [term, path] of termsOf(record)) {
    check(`${forKind}production`, term.production, productionsOf(kind, boson), [...path, 'production']);
    for (const [key, valid] of [
      ['decays', decayNames(names, kind)],
      ['lightDecays', own],
    ] as const) {
      term[key]?.forEach((sum, index) => {
        const parts = sum.split('+');
        for (const decay of parts) check(`${forKind}decay`, decay, valid, [...path, key, index]);
        if (new Set(parts).size < parts.length) report([...path, key, index], `"${sum}" counts a decay twice`);
      });
    }
    if (term.lightDecays && kind !== 'pair') report([...path, 'lightDecays'], 'lightDecays needs "kind: pair"');
  }
  record.requires?.forEach(({ sum }, index) => {
    const valid = [...own, ...productionsOf(boson, 'point')];
    for (const [at, name] of sum.entries()) check('quantity', name, valid, ['requires', index, 'sum', at]);
  });
  const { secondAxis } = record.limit;
  if (secondAxis) check(`${forKind}decay`, secondAxis, own, ['limit', 'secondAxis']);
}
