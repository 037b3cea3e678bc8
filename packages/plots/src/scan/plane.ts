import { INK } from '../svg/colours.js';
import { type Block, pair, stack } from '../svg/figure.js';
import { legend, stroke, swatch } from '../svg/legend.js';
import { type PanelAxis, panel, type Scales } from '../svg/panel.js';
import { region } from '../svg/regions.js';
import { analysisShades } from './analysis-shades.js';
import { panelAxis, valueAt } from './axis.js';
import type { Bins } from './bins.js';
import { regionKey } from './region-key.js';
import { colliderShades, occurring, type Shade, statusShades } from './shades.js';
import { type Site, statusOf } from './site.js';
import { tile } from './tiling.js';
import type { Axis, ScanOptions } from './types.js';

/** Edges as values of the axis. Points that all share one value get a band around it. */
function edgeValues(edges: number[], axis: Axis, { range: [low, high] }: PanelAxis): number[] {
  const values = edges.map((edge) => valueAt(axis, edge));
  if (values[0] < values[values.length - 1]) return values;
  return [values[0] - (values[0] - low) / 10, values[0] + (high - values[0]) / 10];
}

/** The excluded region by collider, and beside it the map of the deciding analysis. */
export function plane(bins: Bins, axes: { x: Axis; y: Axis }, width: number, options: ScanOptions): Block[] {
  const sites = bins.sites();
  const { owners, xEdges, yEdges } = tile(bins, sites);
  const [x, y] = [panelAxis(axes.x, bins.x), panelAxis(axes.y, bins.y)];
  const lattice = { xEdges: edgeValues(xEdges, axes.x, x), yEdges: edgeValues(yEdges, axes.y, y) };
  const cellsOf = (holds: (site: Site) => boolean): ((cell: number) => boolean) => {
    const held = sites.map(holds);
    return (cell) => owners[cell] >= 0 && held[owners[cell]];
  };
  const excluded = cellsOf((site) => statusOf(site) === 'excluded');
  const outlined = sites.some((site) => statusOf(site) === 'excluded');
  const map =
    (title: string, candidates: Shade[], list: boolean) =>
    (width: number): Block => {
      const shades = occurring(candidates, sites);
      const under = (scales: Scales): string => {
        const parts = shades.map(({ colour, holds, key }) => {
          const inside = cellsOf(holds);
          return [
            region(lattice, scales, inside, { fill: colour }),
            key && regionKey(lattice, scales, inside, key, colour),
          ];
        });
        const outline = region(lattice, scales, excluded, { fill: 'none', stroke: INK, 'stroke-width': 0.7 });
        return [...parts.map(([area]) => area), outline, ...parts.map(([, key]) => key)].join('');
      };
      const entries = [
        ...shades.map(({ label, colour, key }) => ({ label, symbol: swatch(colour, key) })),
        ...(list && outlined ? [{ label: 'Edge of the excluded region', symbol: stroke(INK, undefined, 0.7) }] : []),
        ...(!list && owners.includes(-1) ? [{ label: 'Not scanned', symbol: swatch('#ffffff') }] : []),
      ];
      const height = Math.min(440, Math.max(300, width * 0.9));
      return stack([panel({ width, height, x, y, title, under }), legend(entries, width, list)]);
    };
  const verdicts = [...colliderShades(sites), ...statusShades('partly', 'allowed', 'untested', 'invalid')];
  const analyses = [...analysisShades(sites, options), ...statusShades('untested', 'invalid')];
  return [pair(width, map('Exclusion at 95% CL', verdicts, false), map('Most sensitive analysis', analyses, true))];
}
