import type { Model } from '../model/model.js';
import { WIDE } from '../search/channel-reader.js';
import { type Decision, MAX_BRANCHING_SUM, WARNING } from '../search/decision.js';
import type { Result } from '../types.js';
import { channelOf } from './channels.js';

export const rounded = (value: number): number => Number(value.toPrecision(4));

/** Each warning in a few words, for one cell of a table. */
export function warningText(bits: number): string {
  return [
    bits & WARNING.branchingSum && 'branching ratios add up to more than 1',
    bits & WARNING.wideBoson && `a boson of the deciding channel has a width above ${WIDE} of its mass`,
    bits & WARNING.uncertaintyIgnored && 'the global selection ignores mass uncertainties',
  ]
    .filter(Boolean)
    .join('; ');
}

function warningsOf({ warnings }: Decision, { bosons, values, topSum }: Model): string[] {
  const sums: [string, number][] = bosons.map(({ name, branchingSum }) => [name, values[branchingSum]]);
  sums.push(['the top quark', values[topSum]]);
  return [
    ...sums
      .filter(([, sum]) => sum > MAX_BRANCHING_SUM)
      .map(([name, sum]) => `the branching ratios of ${name} add up to ${rounded(sum)}`),
    ...(warnings & WARNING.wideBoson ? [`${warningText(WARNING.wideBoson)}: the limits assume narrow bosons`] : []),
    ...(warnings & WARNING.uncertaintyIgnored ? [warningText(WARNING.uncertaintyIgnored)] : []),
  ];
}

function reasonOf({ fault, faultAt }: Decision, model: Model, row: Float64Array): string {
  if (fault === 'column') return model.loader.reason(faultAt, row[faultAt]);
  if (fault === 'overflow') return 'a rate is too large to be a finite number';
  const { name, nonSmInWidth } = model.bosons[faultAt];
  return `the non-SM branching ratios of ${name} add up to ${rounded(model.values[nonSmInWidth])}, so its width would be negative`;
}

/** The decision that was just made for this row, in words. */
export function resultOf(decision: Decision, model: Model, row: Float64Array): Result {
  if (decision.fault !== 'none') {
    return { verdict: 'invalid', channel: null, reason: reasonOf(decision, model, row), warnings: [] };
  }
  return {
    verdict: decision.deciding.obsratio >= 1 ? 'excluded' : 'allowed',
    channel: channelOf(decision.deciding, model),
    reason: null,
    warnings: warningsOf(decision, model),
  };
}
