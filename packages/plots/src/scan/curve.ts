import * as Plot from '@observablehq/plot';
import { INK, MUTED } from '../svg/colours.js';
import type { Block } from '../svg/figure.js';
import { legend, stroke, swatch } from '../svg/legend.js';
import { element, round } from '../svg/markup.js';
import { panel, type Scales } from '../svg/panel.js';
import { extent, type Range } from '../svg/ticks.js';
import { panelAxis, valueAt } from './axis.js';
import type { Bins } from './bins.js';
import { colliderShades, occurring, statusShades } from './shades.js';
import { type Site, statusOf } from './site.js';
import type { Axis } from './types.js';

const OPACITY = 0.38;
const SPREAD = '#8a919b';
/** A ratio that falls to zero at a threshold would squeeze all that matters into a corner. */
const FURTHEST_FROM_ONE = 1e6;

/** The first and the last index of each stretch of neighbours that `holds`. */
export function stretches(sites: Site[], holds: (site: Site) => boolean): [number, number][] {
  const found: [number, number][] = [];
  sites.forEach((site, index) => {
    if (!holds(site)) return;
    const last = found.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else found.push([index, index]);
  });
  return found;
}

/** Between two neighbours: where the drawn line crosses 1, or else halfway. */
function border(site: Site, next: Site | undefined): number {
  if (!next) return site.x;
  const crossing = Math.log(site.lowest) / Math.log(site.lowest / next.lowest);
  const differ = [site, next].map(statusOf).sort().join() === 'allowed,excluded';
  return site.x + (differ && crossing >= -1e-9 && crossing <= 1 + 1e-9 ? crossing : 0.5) * (next.x - site.x);
}

function ratioRange(sites: Site[]): Range {
  const ratios = sites.flatMap(({ lowest, highest }) => [lowest, highest]);
  const [low, high] = extent([0.5, 2, ...ratios], true) as Range;
  return [Math.max(low, 1 / FURTHEST_FROM_ONE) / 1.3, Math.min(high, FURTHEST_FROM_ONE) * 1.3];
}

/** obsratio against one parameter, over the ranges that are excluded. */
export function curve(bins: Bins, axis: Axis, width: number): Block[] {
  const sites = bins.sites();
  const range = ratioRange(sites);
  const shades = occurring([...colliderShades(sites), ...statusShades('partly', 'untested', 'invalid')], sites);
  const under = ({ x, y }: Scales): string =>
    shades
      .map(({ colour, holds }) => {
        const boxes = stretches(sites, holds).map(([first, last]) => {
          const ends = [border(sites[first], sites[first - 1]), border(sites[last], sites[last + 1])];
          const [left, right] = ends.map((place) => x(valueAt(axis, place)));
          // A single excluded mass must not vanish.
          const extra = Math.max(0, 2 - (right - left)) / 2;
          const [from, to, top, bottom] = [left - extra, right + extra, y(range[1]), y(range[0])].map(round);
          return `M${from} ${top}H${to}V${bottom}H${from}z`;
        });
        return element('path', { fill: colour, 'fill-opacity': OPACITY, d: boxes.join('') });
      })
      .join('');
  const drawn = (site: Site | undefined): boolean => site !== undefined && site.lowest <= site.highest;
  const shown = (site: Site, ratio: number): number =>
    drawn(site) ? Math.min(range[1], Math.max(range[0], ratio)) : Number.NaN;
  const x = (site: Site): number => valueAt(axis, site.x);
  const y = (site: Site): number => shown(site, site.lowest);
  const spread = sites.filter((site) => site.highest > 1.1 * site.lowest).length > sites.length / 20;
  const dotted = sites.filter((_, at) => sites.length <= 60 || !(drawn(sites[at - 1]) || drawn(sites[at + 1])));
  const marks = [
    spread && Plot.areaY(sites, { x, y1: y, y2: (site) => shown(site, site.highest), fill: SPREAD, fillOpacity: 0.5 }),
    Plot.ruleY([1], { stroke: MUTED, strokeDasharray: '5 4' }),
    Plot.line(sites, { x, y, stroke: INK, strokeWidth: spread ? 1.2 : 1.8 }),
    Plot.dot(dotted, { x, y, r: 2, fill: INK }),
  ].map((mark) => mark || null);
  const entries = [
    { label: spread ? 'Least obsratio' : 'Deciding channel', symbol: stroke() },
    ...(spread ? [{ label: 'All points', symbol: swatch(SPREAD, '', 0.5) }] : []),
    { label: '95% CL limit', symbol: stroke(MUTED, '5 4', 1) },
    ...shades.map(({ label, colour }) => ({ label, symbol: swatch(colour, '', OPACITY) })),
  ];
  const height = Math.max(300, Math.min(420, width * 0.58));
  const ratio = { label: 'obsratio = signal / observed limit', log: true, range };
  return [panel({ width, height, x: panelAxis(axis, bins.x), y: ratio, marks, under }), legend(entries, width)];
}
