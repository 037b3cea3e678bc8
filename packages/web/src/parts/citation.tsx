import { citation, type Reference } from '@higgs-limits/bundle';
import type { JSX } from 'preact';

const ARXIV_NUMBER = /^(\d{4}\.\d{4,5}|[a-z-]+\/\d{7})$/;

export function Citation({ reference }: { reference: Reference }): JSX.Element {
  if (!ARXIV_NUMBER.test(reference.arxiv ?? '')) return <span>{citation(reference)}</span>;
  return (
    <a href={`https://arxiv.org/abs/${reference.arxiv}`} target="_blank" rel="noreferrer">
      {citation(reference)}
    </a>
  );
}
