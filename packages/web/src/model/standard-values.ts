import type { Bundle } from '@higgs-limits/bundle';
import { createStandardModel } from '@higgs-limits/engine';
import { fieldText } from './fields.js';
import { splitName } from './sections.js';
import type { Form } from './state.js';

/**
 * The fields with those of one neutral boson set to the SM's at its mass.
 * @throws RangeError for a mass outside the SM's tables.
 */
export function withStandardValues(bundle: Bundle, form: Form, names: string[], boson: string, mass: number): Form {
  const sm = createStandardModel(bundle);
  const coupled = form.kind === 'effC' || form.kind === 'all';
  function standardValue(quantity: string): number | undefined {
    if (coupled) return quantity === 'kappaSquared.all' ? 1 : undefined;
    if (quantity === 'width') return sm.width(mass);
    const decay = sm.decays.find((name) => quantity === `br.${name}`);
    if (decay) return sm.branchingRatio(decay, mass);
    return /^(production|partonic)\./.test(quantity) && !/\.h\d+$/.test(quantity) ? 1 : undefined;
  }
  const fields = { ...form.fields };
  for (const name of names) {
    const { boson: owner, quantity } = splitName(name);
    if (owner !== boson || quantity === 'mass') continue;
    const value = standardValue(quantity);
    // Rounded less than a field shows, since the SM must stay on a limit of exactly 1.
    fields[name] = value === undefined ? '' : fieldText(Number(value.toPrecision(14)));
  }
  return { ...form, fields };
}
