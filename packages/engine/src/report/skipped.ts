// Why a channel does not apply, in words.
import type { Analysis } from '@higgs-limits/bundle';
import { CP } from '../model/conditions.js';
import type { Model } from '../model/model.js';
import { ZERO } from '../model/program.js';
import { splitSums } from '../model/rate.js';
import type { Subject } from '../model/subject.js';
import type { Entry } from '../search/catalogue.js';
import type { Outcome } from '../search/channel-reader.js';
import type { Reading } from '../search/reading.js';
import { isOutside } from '../tables/axis.js';
import type { SkippedChannel } from '../types.js';
import { rounded } from './result.js';

type Why = Pick<SkippedChannel, 'cause' | 'detail'>;

const range = (nodes: Float64Array): string => `${nodes[0]} to ${nodes[nodes.length - 1]}`;

function outOfRange({ limit }: Analysis, mass: number, x: number): Why {
  const second = limit.secondAxis ? `BR(${limit.secondAxis}) = ${rounded(x)}` : `a lighter mass of ${rounded(x)} GeV`;
  let detail = `there is no limit at ${rounded(mass)} GeV${limit.x ? ` and ${second}` : ''}`;
  if (isOutside(mass, limit.mass)) detail = `${rounded(mass)} GeV is outside ${range(limit.mass)} GeV`;
  else if (limit.x && isOutside(x, limit.x)) detail = `${second} is outside ${range(limit.x)}`;
  return { cause: 'out-of-range', detail };
}

/** The productions and decays of a signal whose slots pass a test. */
function quantities({ signal }: Analysis, subject: Subject, model: Model, test: (slot: number) => boolean): string {
  const { source, i } = subject;
  const givenAs = (name: string): string => model.bosons[subject.j].sm.find(name).production.sameRatioAs ?? name;
  const names = signal.flatMap(({ production, decays, lightDecays }) => [
    ...(test(source.ratio(production)) ? [givenAs(production)] : []),
    ...splitSums(decays)
      .flat()
      .filter((decay) => test(source.branchingRatio(decay)))
      .map((decay) => `BR(${decay})`),
    ...splitSums(lightDecays)
      .flat()
      .filter((decay) => test(model.bosons[i].branchingRatio(decay)))
      .map((decay) => `BR(${decay}) of ${model.bosons[i].name}`),
  ]);
  return [...new Set(names)].join(', ');
}

export function whySkipped(
  outcome: Outcome,
  { analysis, signal }: Entry,
  subject: Subject,
  reading: Reading,
  model: Model,
  tolerance: number,
): Why {
  const { values, bosons } = model;
  const { name } = bosons[subject.j];
  const mass = values[bosons[subject.j].mass];
  const conditions = subject.conditions[signal.index];
  if (outcome === 'applies' || outcome === 'out-of-range') return outOfRange(analysis, reading.mass, reading.x);
  if (outcome === 'kinematics') {
    const least = signal.cascade ? 'twice as heavy' : 'as heavy';
    return { cause: outcome, detail: `${name} is not at least ${least} as ${bosons[subject.i].name}` };
  }
  // No change of couplings would help a boson that is beyond the table.
  if (isOutside(mass, analysis.limit.mass)) return outOfRange(analysis, mass, 0);
  if (outcome === 'no-signal' || !conditions) {
    if (subject.rates[signal.index] === ZERO) {
      const missing = quantities(analysis, subject, model, (slot) => slot === ZERO);
      return { cause: 'not-given', detail: `not given for ${name}: ${missing}` };
    }
    const zeros = quantities(analysis, subject, model, (slot) => values[slot] === 0);
    return { cause: 'no-signal', detail: `the rate of ${name} is zero${zeros && `, with nothing in ${zeros}`}` };
  }
  if (outcome === 'cp') {
    const cp = Object.entries(CP).find(([, code]) => code === conditions.cpOfBoson(values))?.[0];
    return { cause: outcome, detail: `it is for a CP-${analysis.cp} boson, and ${name} is CP-${cp}` };
  }
  if (outcome === 'requires') {
    const failed = conditions.requires.findIndex(({ sum, above }) => !(values[sum] > above));
    const { sum, above } = conditions.requires[failed];
    const terms = analysis.requires?.[failed].sum.join(' + ');
    return { cause: outcome, detail: `${terms} is ${rounded(values[sum])}, and must be above ${above}` };
  }
  conditions.likeness?.measure(values, Infinity);
  const deviation = conditions.likeness?.deviation ?? Infinity;
  const detail = Number.isFinite(deviation)
    ? `${name} departs from the SM's pattern by ${rounded(100 * deviation)}%, and the tolerance is ${rounded(100 * tolerance)}%`
    : `${name} has no rate in the terms in which it must be SM-like`;
  return { cause: outcome, detail };
}
