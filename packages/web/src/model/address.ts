// The state as the fragment of the address, which a browser sends to no server.
import { InputError, MAX_BOSONS, SUBSETS } from '@higgs-limits/engine';
import { hint } from '@higgs-limits/engine/internal';
import { START } from '../presets/presets.js';
import { DEFAULT_BUNDLE, KINDS, type State, VIEWS } from './state.js';

const VERSION = '1';
const KEYS = 'v view bundle experiments input neutral charged sweep from to log analysis'.split(' ');

/** `names` are the fields that the form shows. */
export function writeAddress({ view, bundle, experiments, form, sweep, analysis }: State, names: string[]): string {
  const entries = [
    ...Object.entries({ v: VERSION, view: view === 'point' ? '' : view, bundle, experiments, input: form.kind }),
    ...Object.entries({ neutral: String(form.neutral), charged: String(form.charged) }),
    ...names.map((name) => [name, form.fields[name] ?? '']),
    ...Object.entries({ sweep: sweep.quantity, from: sweep.from, to: sweep.to, log: sweep.log ? '1' : '' }),
    ['analysis', view === 'analyses' ? analysis : ''],
  ];
  return `#${new URLSearchParams(entries.filter(([, value]) => value !== ''))}`;
}

/** @throws InputError for a setting that the page does not have. */
export function readAddress(fragment: string): State {
  const entries = new URLSearchParams(fragment.replace(/^#/, ''));
  if (entries.size === 0) return START;
  function choice<T extends string>(key: string, choices: readonly T[]): T {
    const value = entries.get(key) ?? choices[0];
    if (choices.includes(value as T)) return value as T;
    throw new InputError(`${key} is "${value.slice(0, 40)}"${hint(value, choices)}`);
  }
  function count(key: string, usual: number): number {
    const text = entries.get(key) ?? String(usual);
    if (/^\d+$/.test(text) && Number(text) <= MAX_BOSONS) return Number(text);
    throw new InputError(`${key} is "${text.slice(0, 40)}": expected a whole number from 0 to ${MAX_BOSONS}`);
  }
  choice('v', [VERSION]);
  const repeated = [...entries.keys()].find((key) => entries.getAll(key).length > 1);
  if (repeated !== undefined) throw new InputError(`"${repeated.slice(0, 60)}" is given twice`);
  const fields = Object.fromEntries([...entries].filter(([key]) => !KEYS.includes(key)));
  return {
    view: choice('view', VIEWS),
    bundle: entries.get('bundle') ?? DEFAULT_BUNDLE,
    experiments: choice('experiments', SUBSETS),
    form: { kind: choice('input', KINDS), neutral: count('neutral', 1), charged: count('charged', 0), fields },
    sweep: entries.has('sweep')
      ? {
          quantity: entries.get('sweep') ?? '',
          from: entries.get('from') ?? '',
          to: entries.get('to') ?? '',
          log: entries.has('log'),
        }
      : START.sweep,
    analysis: entries.get('analysis') ?? '',
  };
}

/** A quantity that the form has no field for would be dropped unseen, and the verdict would be another point's. */
export function checkLinkedFields({ form }: State, names: string[]): void {
  const known = new Set(names);
  const stray = Object.keys(form.fields).find((name) => !known.has(name));
  if (stray !== undefined) throw new InputError(`its form has no field "${stray.slice(0, 60)}"`);
}
