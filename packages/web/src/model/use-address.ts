import type { Bundle } from '@higgs-limits/bundle';
import { useEffect, useState } from 'preact/hooks';
import { START } from '../presets/presets.js';
import { checkLinkedFields, readAddress, writeAddress } from './address.js';
import { messageOf } from './labels.js';
import { namesOf, sectionsOf } from './sections.js';
import type { State, Update } from './state.js';

/** Browsers limit how often the address may change. In milliseconds. */
const PAUSE = 150;

interface Held {
  state: State;
  /** The state as the link gave it, whose fields must be checked once the bundle is there. */
  link?: State;
  problem?: string;
}

/** An empty form, so that no other point's verdict passes for the link's. */
const refused = (error: unknown): Held => ({
  state: { ...START, form: { ...START.form, fields: {} } },
  problem: `The link cannot be used: ${messageOf(error)}.`,
});

function fromAddress(): Held {
  try {
    const state = readAddress(location.hash);
    return { state, link: state };
  } catch (error) {
    return refused(error);
  }
}

function checked(held: Held, bundles: ReadonlyMap<string, Bundle>): Held {
  const bundle = bundles.get(held.state.bundle);
  if (!held.link || !bundle) return held;
  try {
    checkLinkedFields(held.link, namesOf(sectionsOf(bundle, held.link.form)));
    return { state: held.state };
  } catch (error) {
    return refused(error);
  }
}

export const fragmentOf = (state: State, bundle: Bundle): string =>
  writeAddress(state, namesOf(sectionsOf(bundle, state.form)));

/** The page's state, which follows the address and is written back to it. */
export function useAddress(bundles: ReadonlyMap<string, Bundle>): Omit<Held, 'link'> & { update: Update } {
  const [held, hold] = useState(fromAddress);
  const { state, problem } = checked(held, bundles);
  const bundle = bundles.get(state.bundle);

  useEffect(() => {
    const follow = (): void => hold(fromAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => {
    if (!bundle || problem || state === START) return;
    const timer = setTimeout(() => history.replaceState(null, '', fragmentOf(state, bundle)), PAUSE);
    return () => clearTimeout(timer);
  }, [state, bundle, problem]);

  const update: Update = (change) =>
    hold((before) => {
      const { state, link } = checked(before, bundles);
      return { state: { ...state, ...change }, link: change.form ? undefined : link };
    });
  return { state, problem, update };
}
