import { bundleNames } from '@higgs-limits/datasets';
import type { JSX } from 'preact';
import type { State, Update } from '../model/state.js';
import { PRESETS, type Preset } from '../presets/presets.js';

export function Presets({ state, update }: { state: State; update: Update }): JSX.Element {
  const chosen = PRESETS.find((preset) => preset.state.form === state.form);
  // A dropped bundle stays in use.
  const pick = (preset: Preset): void =>
    update(bundleNames.includes(state.bundle) ? preset.state : { ...preset.state, bundle: state.bundle });
  return (
    <fieldset>
      <legend>Start from a preset</legend>
      <div class="buttons">
        {PRESETS.map((preset) => (
          <button key={preset.name} type="button" aria-pressed={preset === chosen} onClick={() => pick(preset)}>
            {preset.name}
          </button>
        ))}
      </div>
      <p class="note preset-note">{chosen?.about ?? 'Your own point. An empty field stands for the value in grey.'}</p>
    </fieldset>
  );
}
