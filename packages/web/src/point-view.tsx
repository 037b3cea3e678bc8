import type { Checker } from '@higgs-limits/engine';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { PointForm } from './form/point-form.js';
import { writeAddress } from './model/address.js';
import { readFields } from './model/fields.js';
import { namesOf, sectionsOf } from './model/sections.js';
import type { State, Update } from './model/state.js';
import { outcomeOf } from './result/outcome.js';
import { Skipped } from './result/skipped.js';
import { SweepCard } from './result/sweep-card.js';
import { Verdict } from './result/verdict.js';

export function PointView({ checker, state, update }: { checker: Checker; state: State; update: Update }): JSX.Element {
  const { bundle } = checker;
  const { form } = state;
  const sections = useMemo(() => sectionsOf(bundle, form), [bundle, form.kind, form.neutral, form.charged]);
  const names = useMemo(() => namesOf(sections), [sections]);
  const { point, problems } = useMemo(() => readFields(names, form), [names, form]);
  const outcome = useMemo(() => outcomeOf(checker, point, problems), [checker, point, problems]);
  return (
    <div class="columns">
      <PointForm bundle={bundle} state={state} sections={sections} problems={problems} update={update}>
        {/* In a long form, or on a phone, the result is out of sight while one types. */}
        <p class={`strip ${outcome.tone}`} aria-hidden="true">
          {outcome.headline}
        </p>
      </PointForm>
      <div class="stack">
        <Verdict checker={checker} outcome={outcome} link={new URL(writeAddress(state, names), location.href).href} />
        {form.neutral + form.charged > 0 && (
          <SweepCard
            checker={checker}
            point={problems.size === 0 ? point : undefined}
            names={names}
            sweep={state.sweep}
            onChange={(sweep) => update({ sweep })}
          />
        )}
        {outcome.explanation && <Skipped channels={outcome.explanation.skipped} />}
      </div>
    </div>
  );
}
