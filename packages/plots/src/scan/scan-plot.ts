import { type Block, figure } from '../svg/figure.js';
import { plainLabel } from '../svg/tex.js';
import { placeOn, valueAt } from './axis.js';
import { Bins } from './bins.js';
import { curve, stretches } from './curve.js';
import { plane } from './plane.js';
import { siteOf, statusOf } from './site.js';
import type { Axis, ExcludedRange, ScanOptions, ScanPlot } from './types.js';

/** A scan that cannot be drawn on the axes that were asked for. */
export class PlotError extends Error {
  override readonly name = 'PlotError';
}

/** Bins along an axis: about one for each pixel of a map, and a few for each pixel of a curve. */
const PLANE_BINS = 512;
const CURVE_BINS = 2048;
const FEWEST_BINS = 32;
/** A projection of many parameters is speckled. Its bins grow until the drawing has no more characters than this. */
const MOST_CHARACTERS = 200_000;

function checkAxis({ label, log, range }: Axis): void {
  if (!range) return;
  const name = `the range of ${plainLabel(label)}`;
  if (!(range.every(Number.isFinite) && range[0] < range[1]))
    throw new PlotError(`${name} must rise between two finite numbers, but is ${range.join(' to ')}`);
  if (log && range[0] <= 0) throw new PlotError(`${name} must be above 0 on a log axis, but starts at ${range[0]}`);
}

const points = (count: number): string => `${count.toLocaleString('en-US')} point${count === 1 ? '' : 's'}`;

/** A figure of checked points: obsratio against x, or with y the excluded region and the deciding analyses. */
export function createScanPlot({ x, y }: { x: Axis; y?: Axis }): ScanPlot {
  for (const axis of y ? [x, y] : [x]) checkAxis(axis);
  const bins = new Bins(y ? PLANE_BINS : CURVE_BINS);
  const names = (y ? [x, y] : [x]).map(({ label }) => plainLabel(label)).join(' and ');
  let [shown, outside] = [0, 0];

  // A name that was cut from a file keeps the text around it in memory, so bins share the first copy.
  const copies = new Map<string, string>();
  const shared = (name: string): string => copies.get(name) ?? (copies.set(name, name).get(name) as string);

  function draw(width: number, options: ScanOptions): Block[] {
    for (let used = bins; ; used = bins.coarsened(used.most / 2)) {
      const blocks = y ? plane(used, { x, y }, width, options) : curve(used, x, width);
      const size = blocks.reduce((sum, { svg }) => sum + svg.length, 0);
      if (size <= MOST_CHARACTERS || used.most <= FEWEST_BINS) return blocks;
    }
  }

  return {
    add(point) {
      const [across, up] = [placeOn(x, point.x), y ? placeOn(y, point.y ?? Number.NaN) : 0];
      if (Number.isNaN(across + up)) outside++;
      else {
        shown++;
        const site = siteOf(across, up, point);
        site.analysis = shared(site.analysis);
        site.collider = shared(site.collider);
        bins.add(site);
      }
    },

    excludedRanges() {
      const line = new Bins(CURVE_BINS);
      for (const site of bins.sites()) line.add({ ...site, y: 0 });
      const sites = line.sites();
      const ranges = [...new Set(sites.map((site) => site.collider))].flatMap((collider) =>
        stretches(sites, (site) => site.collider === collider && statusOf(site) === 'excluded').map(
          ([first, last]): ExcludedRange => ({
            from: valueAt(x, sites[first].x),
            to: valueAt(x, sites[last].x),
            collider,
          }),
        ),
      );
      return ranges.sort((a, b) => a.from - b.from);
    },

    toSvg(options = {}) {
      if (shown + outside === 0) throw new PlotError('there are no points to draw');
      if (shown === 0) {
        const rule = `a value must be a number${x.log || y?.log ? ', above 0 on a log axis,' : ''} within the range`;
        throw new PlotError(`none of the ${points(outside)} can be shown against ${names}: ${rule}`);
      }
      const width = options.width ?? (y ? 900 : 640);
      const notes = [points(shown), ...(outside > 0 ? [`${points(outside)} off the axes`] : [])];
      return figure({ ...options, width }, `Exclusion at 95% CL against ${names}`, draw(width, options), notes);
    },
  };
}
