import type { Analysis, Reference, SmReference } from './types.js';

/** The decays that a signal of this kind may name. */
export function decayNames(
  { decays, chargedDecays }: { decays: { columns: string[] } } & Pick<SmReference, 'chargedDecays'>,
  kind: Analysis['kind'],
): string[] {
  if (kind === 'charged') return chargedDecays;
  const names = [...decays.columns.filter((name) => name !== 'width'), 'invisible'];
  return kind === 'pair' ? [...names, 'hihi'] : names;
}

/** A reference as people cite it, such as `arXiv:0905.3381, table I`. */
export function citation({ arxiv, note, detail }: Reference): string {
  const preprint = arxiv === undefined || arxiv.includes('/') ? arxiv : `arXiv:${arxiv}`;
  return [preprint, note, detail].filter(Boolean).join(', ');
}
