// Runs the engine against a record: a signal on the observed limit must give an obsratio of 1.
import { type Analysis, BUNDLE_FORMAT_VERSION, type SmReference } from '@higgs-limits/bundle';
import { type Channel, type Checker, createChecker, type ModelPoint, type NeutralBoson } from '@higgs-limits/engine';
import { type Place, placeOf, placeText } from '../nodes.js';
import { figure } from '../words.js';
import { productionsOf, rate, smBranchingRatio, unitRate } from './rates.js';
import { type Finding, nodePath, type Subject } from './rule.js';

const TOLERANCE = 1e-9;

/** A checker that knows this analysis alone. */
export function checkerOf(analysis: Analysis, standardModel: SmReference): Checker {
  return createChecker({
    name: analysis.id,
    version: '',
    description: '',
    formatVersion: BUNDLE_FORMAT_VERSION,
    checksum: '',
    selection: 'global',
    likeness: { rule: 'weighted', tolerance: TOLERANCE },
    windows: { [analysis.collider]: 0 },
    standardModel,
    analyses: [analysis],
  });
}

/** A model whose signal has this value at this place, and that meets the conditions. None if there is no such model. */
function modelAt(analysis: Analysis, reference: SmReference, { mass, x = 0 }: Place, value: number): ModelPoint | null {
  const { kind, signal, smLike, cp, requires = [], limit } = analysis;
  const terms = [...signal, ...(smLike ?? [])];
  const named = (key: 'decays' | 'lightDecays'): string[] =>
    terms.flatMap((term) => term[key] ?? []).flatMap((sum) => sum.split('+'));
  if (kind === 'pair' && !(x > 0 && mass >= (named('decays').includes('hihi') ? 2 * x : x))) return null;

  const productions = productionsOf(reference);
  const ratioName = (name: string): string => productions.get(name)?.sameRatioAs ?? name;
  const given = new Map(named('decays').map((decay) => [decay, smLike ? smBranchingRatio(reference, decay, mass) : 1]));
  if (limit.secondAxis) given.set(limit.secondAxis, x);
  const ratio =
    (value * unitRate(analysis, reference, mass)) / rate(analysis, reference, mass, (d) => given.get(d) ?? 0);
  if (!(mass > 0 && ratio > 0 && ratio < Infinity)) return null;
  for (const { production } of terms) given.set(ratioName(production), ratio);
  for (const { sum, above } of requires) {
    const names = sum.map(ratioName);
    const free = names.find((name) => !given.has(name));
    if (free) given.set(free, above + 1);
    else if (!(names.reduce((total, name) => total + (given.get(name) ?? 0), 0) > above)) return null;
  }

  const boson = { mass, production: {} as Record<string, number>, br: {} as Record<string, number> };
  const ofPoint: Record<string, number> = {};
  for (const [name, amount] of given) {
    const owner = productions.get(name)?.of;
    if (owner === undefined) boson.br[name === 'hihi' ? 'h2h2' : name] = amount;
    else if (owner === 'point') ofPoint[name] = amount;
    else boson.production[owner === 'pair' ? `${name}.h2` : name] = amount;
  }
  if (kind === 'charged') return { charged: [boson], production: ofPoint };
  const lighter: NeutralBoson = { mass: x, br: Object.fromEntries(named('lightDecays').map((decay) => [decay, 1])) };
  return { neutral: [{ ...boson, cp: cp ?? 'even' }, ...(kind === 'pair' ? [lighter] : [])], production: ofPoint };
}

/** What the engine makes of a signal on the observed limit, at each node where the channel can apply. */
export function probeNodes(
  analysis: Analysis,
  reference: SmReference,
  checker: Pick<Checker, 'rank'> = checkerOf(analysis, reference),
): { node: number; channel: Channel | undefined }[] {
  const { limit } = analysis;
  return [...limit.observed].flatMap((observed, node) => {
    const model = observed + limit.expected[node] > 0 && modelAt(analysis, reference, placeOf(limit, node), observed);
    return model ? [{ node, channel: checker.rank(model).find(({ j, i }) => j === 1 && i !== 1) }] : [];
  });
}

export function checkWithEngine(
  { record, analysis, standardModel }: Subject,
  checker?: Pick<Checker, 'rank'>,
): Finding[] {
  const probes = probeNodes(analysis, standardModel, checker);
  if (probes.length === 0) {
    const why = 'at each node the masses, the conditions or an SM rate of 0 rule the signal out';
    return [{ path: ['limit'], message: `the analysis can never apply: ${why}` }];
  }
  return probes
    .filter(({ channel }) => !channel || !(Math.abs(channel.obsratio - 1) <= TOLERANCE))
    .map(({ node, channel }) => ({
      path: nodePath(record, 'observed', node),
      message:
        `a signal on the observed limit at ${placeText(placeOf(analysis.limit, node))} must give an obsratio of 1, ` +
        `and the engine ${channel ? `gives ${figure(channel.obsratio, 10)}` : 'does not apply the analysis'}`,
    }));
}
