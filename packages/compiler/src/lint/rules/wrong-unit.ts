import { interpolate } from '../../nodes.js';
import { figure } from '../../words.js';
import { productionsOf, unitRate } from '../rates.js';
import { isBeyond, type Rule, type Subject, standsOut } from '../rule.js';

/** Searches for one final state differ by less than this. A wrong unit is a factor of 1,000. */
const FACTOR = 50;
/** With no background and no event seen, a search excludes 3 signal events at 95% CL. */
const FEWEST_EVENTS = 3;
/** At its best mass, a search for an SM-like boson that is worth publishing lies between these ratios to the SM. */
const [BEST_RATIO, WORST_RATIO] = [0.05, 300];
const ADVICE = 'Is the quantity right (fb, pb or a ratio)?';

const channels = new WeakMap<Subject, string>();

/** The same for records whose limits can be compared. */
function channelOf(subject: Subject): string {
  const { collider, kind, signal, limit } = subject.analysis;
  const decays = (): string[] => [...new Set(signal.map((term) => term.decays.join()))].sort();
  const channel = channels.get(subject) ?? JSON.stringify([collider, kind, signal[0].production, decays(), !limit.x]);
  channels.set(subject, channel);
  return channel;
}

function expectedRate({ analysis, standardModel }: Subject, mass: number): number {
  const { limit } = analysis;
  return interpolate(limit.mass, (node) => limit.expected[node], mass) * unitRate(analysis, standardModel, mass);
}

function fewestEvents({ analysis, standardModel }: Subject): number {
  const { limit, luminosity = Infinity, signal } = analysis;
  if (!productionsOf(standardModel).get(signal[0].production)?.reference) return Infinity;
  const width = limit.x?.length ?? 1;
  return limit.expected.reduce((least, value, node) => {
    const events = value * unitRate(analysis, standardModel, limit.mass[Math.floor(node / width)]) * luminosity;
    return events > 0 && events < least ? events : least;
  }, Infinity);
}

/** A whole table is off by a factor of 1,000: it is past belief, or far from every search like it. */
export const wrongUnit: Rule = {
  name: 'wrong-unit',
  check(subject, all) {
    const path = ['limit', 'quantity'];
    const events = fewestEvents(subject);
    if (events < FEWEST_EVENTS) {
      const limit = `the expected limit comes to ${figure(events, 2)} events in this luminosity`;
      return [{ path, message: `${limit}, and no search excludes fewer than ${FEWEST_EVENTS}. ${ADVICE}` }];
    }
    const { limit } = subject.analysis;
    const best = limit.expected.filter((value) => value > 0).reduce((least, value) => Math.min(least, value));
    if (limit.quantity === 'sm-ratio' && (best < BEST_RATIO || best > WORST_RATIO)) {
      const usual = `expected between ${BEST_RATIO} and ${WORST_RATIO}`;
      return [{ path, message: `the best expected limit is ${figure(best)} times the SM; ${usual}. ${ADVICE}` }];
    }
    if (limit.x) return [];
    const peers = all.filter((other) => other !== subject && channelOf(other) === channelOf(subject));
    const factors = peers.flatMap((peer) => {
      const { mass } = peer.analysis.limit;
      const middle =
        (Math.max(mass[0], limit.mass[0]) + Math.min(mass[mass.length - 1], limit.mass[limit.mass.length - 1])) / 2;
      const factor = expectedRate(peer, middle) / expectedRate(subject, middle);
      return factor > 0 && factor < Infinity ? [factor] : [];
    });
    const factor = standsOut(1, factors);
    if (!isBeyond(factor, FACTOR)) return [];
    const side = factor > 1 ? `${figure(factor, 2)} times weaker` : `${figure(1 / factor, 2)} times stronger`;
    const like = `any other search for this signal, such as ${peers[0].analysis.id}`;
    return [{ path, message: `the expected limit is ${side} than that of ${like}. ${ADVICE}` }];
  },
};
