// A second, plain reading of docs/method.md that shares no code with the engine: from rates to the verdict.
// It reads every channel, and takes no shortcut.
import type { Analysis, Bundle, Limit, Selection, SignalTerm } from '@higgs-limits/bundle';
import { cell, type Hadronic, lookUp, product, referenceCrossSection, sum } from './plain-model.js';

export interface HadronicPoint {
  neutral: Hadronic[];
  charged: Hadronic[];
  production: Record<string, number>;
}

function limitAt({ mass, x }: Limit, values: Float64Array, m: number, at: number): number {
  const [row, v] = cell(mass, m) ?? [];
  const [column, u] = (x ? cell(x, at) : [0, 0]) ?? [];
  if (row === undefined || column === undefined) return Number.NaN;
  const corners = [[1 - Math.max(u, v), 0, 0], [Math.min(u, v), 1, 1], v > u ? [v - u, 1, 0] : [u - v, 0, 1]].filter(
    ([weight]) => weight > 1e-9,
  );
  return sum(corners.map(([weight, up, right]) => weight * values[(row + up) * (x?.length ?? 1) + column + right]));
}

const decayed = (decays: string[], br: (decay: string) => number) =>
  product(decays.map((decay) => sum(decay.split('+').map(br))));

function physics({ standardModel: sm, likeness }: Bundle, point: HadronicPoint) {
  const ratio = (boson: Hadronic, name: string) => boson.production[name.replace(/-pt.*/, '')] ?? 0;
  const smDecay = ({ decays }: SignalTerm, mass: number) => decayed(decays, (it) => lookUp(sm.decays, it, mass));
  const smTerm = (term: SignalTerm, mass: number) =>
    term.weight * referenceCrossSection(sm, term.production, mass) * smDecay(term, mass);

  function isSmLike(terms: SignalTerm[], boson: Hadronic): boolean {
    const s = (term: SignalTerm) => ratio(boson, term.production);
    const b = (term: SignalTerm) => decayed(term.decays, (it) => boson.br[it] ?? 0) / smDecay(term, boson.mass) || 0;
    if (likeness.rule === 'uniform') {
      const ss = [...new Map(terms.map((term) => [term.production, s(term)])).values()];
      const bs = [...new Map(terms.map((term) => [term.decays.join(), b(term)])).values()];
      const mean = (sum(ss) / ss.length) * (sum(bs) / bs.length);
      return mean > 0 && ss.every((x) => bs.every((y) => Math.abs((x * y) / mean - 1) <= likeness.tolerance));
    }
    const live = terms.filter((term) => smTerm(term, boson.mass) > 0);
    const total = sum(live.map((term) => smTerm(term, boson.mass)));
    const parts = live.map((term) => [smTerm(term, boson.mass) / total, s(term) * b(term)]);
    const c = sum(parts.map(([w, sb]) => w * sb));
    return c > 0 && parts.every(([w, sb]) => w * Math.abs(sb / c - 1) <= likeness.tolerance);
  }

  function rate({ signal, cp, requires = [], smLike }: Analysis, boson: Hadronic, light?: Hadronic): number {
    const own = (name: string) => boson.production[name] ?? boson.br[name] ?? point.production[name] ?? 0;
    if (cp && cp !== (boson.cp ?? 'even')) return 0;
    if (!requires.every((it) => sum(it.sum.map(own)) > it.above) || (smLike && !isSmLike(smLike, boson))) return 0;
    const [j, i] = [boson, light].map((it) => `h${point.neutral.indexOf(it as Hadronic) + 1}`);
    const pairRatio = boson.production[`lep.hjhi.${i}`] ?? light?.production[`lep.hjhi.${j}`] ?? 0;
    const terms = signal.map(({ production, weight, decays, lightDecays = [] }) => [
      weight,
      production === 'lep.hjhi' ? pairRatio : ratio(boson, production),
      referenceCrossSection(sm, production, boson.mass),
      decayed(decays, (it) => boson.br[it === 'hihi' ? i + i : it] ?? 0),
      decayed(lightDecays, (it) => light?.br[it] ?? 0),
    ]);
    return sum(terms.map(product));
  }

  function divisor({ signal, limit }: Analysis, mass: number): number {
    if (limit.quantity === 'sm-ratio') return sum(signal.map((term) => smTerm(term, mass)));
    return limit.quantity === 'sm-production-ratio' ? referenceCrossSection(sm, signal[0].production, mass) : 1;
  }
  return { rate, divisor };
}

/** Every channel that applies, the most sensitive first. With `shift`, only those of one boson, which is moved. */
export function plainChannels(bundle: Bundle, point: HadronicPoint, shift?: { boson: Hadronic; by: number }) {
  const massOf = (boson: Hadronic) => boson.mass + (boson === shift?.boson ? shift.by : 0);
  const { rate, divisor } = physics(bundle, point);
  const mean = (values: number[]) => sum(values) / values.length;
  let count = 0;
  const channels = bundle.analyses.flatMap((analysis) => {
    const { kind, limit, signal } = analysis;
    const bosons = kind === 'charged' ? point.charged : point.neutral;
    const window = analysis.window ?? (kind === 'charged' ? 0 : bundle.windows[analysis.collider]);
    const cascade = signal.some(({ decays }) => decays.includes('hihi'));
    return bosons.flatMap((boson) =>
      (kind === 'pair' ? bosons : [undefined]).flatMap((light) => {
        const number = ++count;
        if (shift && shift.boson !== (light ?? boson)) return [];
        if ((light && massOf(boson) < (cascade ? 2 : 1) * massOf(light)) || !(rate(analysis, boson, light) > 0))
          return [];
        const near = (k: Hadronic) => massOf(k) - massOf(boson) >= 0 && massOf(k) - massOf(boson) <= window;
        const group = light ? [boson] : bosons.filter((k) => near(k) && rate(analysis, k) > 0);
        const q = sum(group.map((k) => rate(analysis, k, light))) / divisor(analysis, mean(group.map((k) => k.mass)));
        const x = light ? massOf(light) : (boson.br[limit.secondAxis ?? ''] ?? 0);
        const [obsratio, expectedRatio] = [limit.observed, limit.expected].map(
          (values) => q / limitAt(limit, values, mean(group.map(massOf)), x),
        );
        const channel = { number, owner: light ?? boson, combined: group.length, obsratio, expectedRatio };
        return Number.isFinite(obsratio + expectedRatio) ? [channel] : [];
      }),
    );
  });
  return channels.sort((a, b) => b.expectedRatio - a.expectedRatio || a.number - b.number);
}

/** The deciding channel, if any. */
export function plainDecision(bundle: Bundle, selection: Selection, point: HadronicPoint) {
  const central = plainChannels(bundle, point);
  if (selection === 'global') return central[0];
  const ofBosons = [...point.neutral, ...point.charged].flatMap((boson) => {
    const d = boson.massUncertainty ?? 0;
    const shifted = (d > 0.1 ? [-d, d] : []).map((by) => plainChannels(bundle, point, { boson, by }));
    const tries = [central, ...shifted].map((channels) => channels.find(({ owner }) => owner === boson));
    return tries.includes(undefined) ? [] : tries.sort((a, b) => a.obsratio - b.obsratio).slice(0, 1);
  });
  return ofBosons.sort((a, b) => b.obsratio - a.obsratio || a.number - b.number)[0];
}
