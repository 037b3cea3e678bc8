import { bundleNames } from '@higgs-limits/datasets';
import type { Subset } from '@higgs-limits/engine';
import type { JSX } from 'preact';
import { OpenButton } from './files/drop.js';
import { type State, type Update, VIEWS, type View } from './model/state.js';
import { Choice } from './parts/controls.js';

const TITLES: Record<View, string> = { point: 'Point', scan: 'Scan', analyses: 'Analyses' };
const SUBSETS: Record<Subset, string> = {
  LandT: 'all',
  onlyL: 'LEP',
  onlyT: 'the Tevatron',
  singH: 'one boson at a time',
  onlyP: 'on the arXiv',
  LandH: 'lepton and hadron colliders',
  onlyH: 'hadron colliders',
};

interface Props {
  state: State;
  /** The keys of the bundles that are loaded. */
  bundles: string[];
  update: Update;
  onFiles(files: File[]): void;
}

export function Toolbar({ state, bundles, update, onFiles }: Props): JSX.Element {
  return (
    <div class="toolbar">
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button key={view} type="button" aria-current={view === state.view} onClick={() => update({ view })}>
            {TITLES[view]}
          </button>
        ))}
      </nav>
      <div class="controls">
        <Choice
          label="Bundle"
          value={state.bundle}
          options={[...new Set([...bundleNames, ...bundles, state.bundle])].map((key) => [key])}
          onChange={(bundle) => update({ bundle })}
        />
        <Choice
          label="Subset"
          value={state.experiments}
          options={Object.entries(SUBSETS).map(([name, about]) => [name, `${name}: ${about}`])}
          onChange={(name) => update({ experiments: name as Subset })}
        />
        <OpenButton onFiles={onFiles} />
      </div>
    </div>
  );
}
