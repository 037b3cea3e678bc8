import type { Analysis, Limit } from '@higgs-limits/bundle';
import * as Plot from '@observablehq/plot';
import { BANDS, INK, MUTED } from '../svg/colours.js';
import type { Block } from '../svg/figure.js';
import { legend, stroke, swatch } from '../svg/legend.js';
import { panel } from '../svg/panel.js';
import { extent, type Range, widened } from '../svg/ticks.js';
import { markedDots, markedEntry } from './marked.js';
import { type LimitOptions, QUANTITY_LABELS } from './options.js';

interface Band {
  label: string;
  low: Float64Array;
  high: Float64Array;
}

/** Band edges have free names, so they are paired by size, from the inside out. */
function pairBands({ bands = {}, expected }: Limit): Band[] {
  const offset = (edge: Float64Array): number =>
    edge.reduce((sum, value, node) => sum + (value / expected[node] - 1 || 0), 0);
  const edges = Object.entries(bands).sort(([, a], [, b]) => Math.abs(offset(a)) - Math.abs(offset(b)));
  const [below, above] = [true, false].map((side) => edges.filter(([, edge]) => offset(edge) < 0 === side));
  return Array.from({ length: Math.min(BANDS.length, Math.max(below.length, above.length)) }, (_, index) => {
    const names = [below[index]?.[0], above[index]?.[0]].filter(Boolean);
    const sigmas = names.map((name) => /^\D*([123])\D*$/.exec(name)?.[1]);
    return {
      label: sigmas[0] && sigmas[0] === sigmas[1] ? `Expected ± ${sigmas[0]}σ` : names.join(' to '),
      low: below[index]?.[1] ?? expected,
      high: above[index]?.[1] ?? expected,
    };
  });
}

/** Limits are linear between their nodes, which is a bent line on a logarithmic axis. */
function traced(mass: Float64Array, values: Float64Array): [number, number][] {
  const pieces = Math.max(1, Math.min(8, Math.floor(200 / mass.length)));
  return Array.from({ length: (mass.length - 1) * pieces + 1 }, (_, step) => {
    const [node, part] = [Math.floor(step / pieces), (step % pieces) / pieces];
    const between = (column: Float64Array): number =>
      part ? column[node] + part * (column[node + 1] - column[node]) : column[node];
    return [between(mass), between(values)];
  });
}

/** The observed and the expected limit against mass. */
export function limitCurves({ limit, kind }: Analysis, width: number, { marked }: LimitOptions): Block[] {
  const bands = pairBands(limit);
  const points = (marked?.points ?? []).filter(({ value }) => value > 0 && Number.isFinite(value));
  const values = [limit.observed, limit.expected, ...bands.flatMap(({ low, high }) => [low, high])].flatMap(
    (column) => [...column],
  );
  const [low, high] = extent([...values, ...points.map(({ value }) => value)], true) ?? [1, 1];
  const room = Math.max(1.3, (high / low) ** 0.07);
  const range: Range = [low / room, high * room];
  const [lightest, heaviest] = widened(extent([...limit.mass, ...points.map(({ mass }) => mass)]) ?? [0, 1]);
  const observed = traced(limit.mass, limit.observed);
  const nodes = Array.from(limit.mass, (mass, node) => [mass, limit.observed[node]]);
  const marks = [
    Plot.areaY(observed, { x: '0', y1: '1', y2: range[1], fill: '#eceff3' }),
    bands
      .map((band, index) => {
        const [x, y1, y2] = [
          observed.map(([mass]) => mass),
          ...[band.low, band.high].map((edge) => traced(limit.mass, edge).map(([, value]) => value)),
        ];
        return Plot.areaY(x, { x, y1, y2, fill: BANDS[index] });
      })
      .reverse(),
    limit.quantity !== 'fb' && range[0] < 1 && range[1] > 1
      ? Plot.ruleY([1], { stroke: MUTED, strokeWidth: 0.7 })
      : null,
    Plot.line(traced(limit.mass, limit.expected), {
      stroke: '#0072b2',
      strokeWidth: 1.8,
      strokeDasharray: '6 4',
      strokeLinecap: 'butt',
    }),
    Plot.line(observed, { stroke: INK, strokeWidth: 1.8 }),
    nodes.length <= 40 ? Plot.dot(nodes, { r: 2.2, fill: INK }) : null,
    markedDots(points.map(({ mass, value }) => [mass, value])),
  ];
  const entries = [
    { label: 'Observed', symbol: stroke() },
    { label: 'Expected', symbol: stroke('#0072b2', '6 4') },
    ...bands.map(({ label }, index) => ({ label, symbol: swatch(BANDS[index]) })),
    { label: 'Above the limit', symbol: swatch('#eceff3') },
    ...(marked && points.length > 0 ? [markedEntry(marked.label, points.length)] : []),
  ];
  const x = { label: kind === 'charged' ? '$m_{H^\\pm}$ [GeV]' : '$m_h$ [GeV]', range: [lightest, heaviest] as Range };
  const y = { label: `95% CL limit on ${QUANTITY_LABELS[limit.quantity]}`, log: true, range };
  return [panel({ width, height: Math.max(300, Math.min(400, width * 0.56)), x, y, marks }), legend(entries, width)];
}
