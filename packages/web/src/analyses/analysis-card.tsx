import { type Analysis, type Bundle, bibtex } from '@higgs-limits/bundle';
import type { ComponentChildren, JSX } from 'preact';
import { Citation } from '../parts/citation.js';
import { Fold } from '../parts/controls.js';
import { LimitFigure } from '../parts/limit-figure.js';

function conditionsOf({ smLike, cp, requires = [] }: Analysis): string {
  const bounds = requires.map(({ sum, above }) => `${sum.join(' + ')} above ${above}`);
  return [smLike && 'an SM-like boson', cp && `a CP-${cp} boson`, ...bounds].filter(Boolean).join('; ');
}

export function AnalysisCard({ bundle, analysis }: { bundle: Bundle; analysis: Analysis }): JSX.Element {
  const { id, experiment, collider, luminosity, limit, note, source } = analysis;
  const facts: Record<string, ComponentChildren> = {
    Reference: <Citation reference={analysis.reference} />,
    Experiment: [...new Set([experiment, collider]), luminosity && `${luminosity} fb⁻¹`].filter(Boolean).join(', '),
    Masses: `${limit.mass[0]} to ${limit.mass.at(-1)} GeV`,
    Needs: conditionsOf(analysis),
    Note: note,
    'Figures from': [source?.from, source?.table].filter(Boolean).join(', '),
  };
  return (
    <section class="card" aria-labelledby="analysis">
      <h2 id="analysis">{id}</h2>
      <LimitFigure bundle={bundle} analysis={analysis} />
      <dl>
        {Object.entries(facts)
          .filter(([, fact]) => fact)
          .map(([name, fact]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{fact}</dd>
            </div>
          ))}
      </dl>
      <Fold title="BibTeX">{() => <pre>{bibtex({ ...bundle, analyses: [analysis] })}</pre>}</Fold>
    </section>
  );
}
