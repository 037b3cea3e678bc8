import type { Bundle } from '@higgs-limits/bundle';
import { MAX_BOSONS } from '@higgs-limits/engine';
import type { ComponentChildren, JSX } from 'preact';
import { namesOf, type Section } from '../model/sections.js';
import type { Form, Kind, State, Update } from '../model/state.js';
import { Choice, Fold } from '../parts/controls.js';
import { FieldTable } from './field-table.js';
import { Presets } from './presets.js';
import { StandardButtons } from './standard-buttons.js';

export const KIND_OPTIONS: [Kind, string][] = [
  ['effC', 'effC: couplings'],
  ['part', 'part: partonic ratios'],
  ['hadr', 'hadr: hadronic ratios'],
  ['all', 'any quantities'],
];
const COUNTS = Array.from({ length: MAX_BOSONS + 1 }, (_, count) => [String(count)]);

interface Props {
  bundle: Bundle;
  state: State;
  sections: Section[];
  problems: Map<string, string>;
  update: Update;
  children: ComponentChildren;
}

export function PointForm({ bundle, state, sections, problems, update, children }: Props): JSX.Element {
  const { form } = state;
  const change = (part: Partial<Form>): void => update({ form: { ...form, ...part } });
  const edit = (name: string, text: string): void => change({ fields: { ...form.fields, [name]: text } });
  return (
    <section class="card model" aria-labelledby="model">
      <h2 id="model">Model point</h2>
      <Presets state={state} update={update} />
      <div class="controls">
        <Choice
          label="Input kind"
          value={form.kind}
          options={KIND_OPTIONS}
          onChange={(it) => change({ kind: it as Kind })}
        />
        <Choice
          label="Neutral bosons"
          value={`${form.neutral}`}
          options={COUNTS}
          onChange={(it) => change({ neutral: +it })}
        />
        <Choice
          label="Charged bosons"
          value={`${form.charged}`}
          options={COUNTS}
          onChange={(it) => change({ charged: +it })}
        />
      </div>
      {sections.map((section) => {
        const names = namesOf([section]);
        const given = names.filter((name) => form.fields[name]).length;
        const wrong = names.filter((name) => problems.has(name)).length;
        const title = (
          <>
            {section.title}
            {wrong > 0 ? <span class="count problem">{wrong} to mend</span> : <span class="count">{given} given</span>}
          </>
        );
        return (
          <Fold key={section.title} title={title} open={!section.optional || given > 0}>
            {() => <FieldTable section={section} form={form} problems={problems} onEdit={edit} />}
          </Fold>
        );
      })}
      <StandardButtons bundle={bundle} form={form} names={namesOf(sections)} update={update} />
      {children}
    </section>
  );
}
