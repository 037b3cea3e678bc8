import type { Analysis, Limit } from '@higgs-limits/bundle';
import { formatProcess } from '../process.js';
import { ramp } from '../svg/colours.js';
import { type Block, indent, pair } from '../svg/figure.js';
import { legend, swatch } from '../svg/legend.js';
import { element, text } from '../svg/markup.js';
import { panel, type Scales } from '../svg/panel.js';
import { evenEdges, intervalOf, type Lattice, region } from '../svg/regions.js';
import { typeset } from '../svg/tex.js';
import { decadeSteps, extent, formatNumber, widened } from '../svg/ticks.js';
import { markedDots, markedEntry } from './marked.js';
import { type LimitOptions, QUANTITY_LABELS } from './options.js';

const CELLS = 240;
const MOST_LEVELS = 10;

type Table = Limit & { x: Float64Array };

/** The table as the engine reads it: linear on the triangles of each cell, and NaN beside a missing node. */
function sample({ mass, x }: Table, values: Float64Array, { xEdges, yEdges }: Lattice): Float64Array {
  const place = (nodes: Float64Array, edges: number[]): [number, number][] =>
    edges.slice(1).map((edge, index) => {
      const centre = (edge + edges[index]) / 2;
      const node = intervalOf(nodes, centre);
      return [node, nodes.length > 1 ? (centre - nodes[node]) / (nodes[node + 1] - nodes[node]) : 0];
    });
  const columns = place(mass, xEdges);
  const term = (weight: number, node: number): number => (weight > 1e-9 ? weight * values[node] : 0);
  const cells = place(x, yEdges).flatMap(([column, u]) =>
    columns.map(([row, v]) => {
      const node = row * x.length + column;
      const side = v > u ? node + x.length : node + 1;
      return term(1 - Math.max(u, v), node) + term(Math.min(u, v), node + x.length + 1) + term(Math.abs(u - v), side);
    }),
  );
  return Float64Array.from(cells);
}

/** Round bounds of the colour classes. The first and the last class are open. */
function chooseLevels({ observed, expected }: Limit): number[] {
  const [low, high] = extent([...observed, ...expected], true) ?? [1, 1];
  const candidates = [[1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1, 3], [1]].map((multiples) =>
    decadeSteps([low, high], multiples),
  );
  // Where one too many is left, the weakest limits share a class.
  const levels = candidates.find((steps) => steps.length <= MOST_LEVELS + 2) ?? candidates[3];
  return levels.length > 0 ? levels.slice(0, MOST_LEVELS - 1) : [low];
}

function colourBar(levels: number[], colours: string[], label: string, width: number): Block {
  const left = indent(width);
  const step = Math.min(48, (width - left - 16) / colours.length);
  const patches = colours.map((fill, index) =>
    element('rect', { x: left + index * step, y: 22, width: step, height: 12, fill }),
  );
  const ticks = levels.map((level, index) =>
    text(formatNumber(level), { x: left + (index + 1) * step, y: 47, 'text-anchor': 'middle', 'font-size': 11 }),
  );
  return {
    svg: element('text', { x: left, y: 15 }, typeset(label, 12)) + patches.join('') + ticks.join(''),
    height: 52,
  };
}

/** The observed and the expected limit over two axes. */
export function limitMaps(analysis: Analysis, width: number, { marked }: LimitOptions): Block[] {
  const limit = analysis.limit as Table;
  const [xRange, yRange] = [limit.mass, limit.x].map((nodes) => widened(extent(nodes) ?? [0, 1]));
  const lattice = { xEdges: evenEdges(xRange, CELLS), yEdges: evenEdges(yRange, CELLS) };
  const levels = chooseLevels(limit);
  const colours = ramp(levels.length + 1);
  const x = { label: analysis.kind === 'pair' ? '$m_j$ [GeV]' : '$m_h$ [GeV]', range: xRange };
  const y = {
    label: limit.secondAxis
      ? `BR(h → ${formatProcess(limit.secondAxis.replace(/^(\w{2,})\1$/, '$1 $1'))})`
      : '$m_i$ [GeV]',
    range: yRange,
  };
  const places = (marked?.points ?? []).map((point): [number, number] => [point.mass, point.x ?? Number.NaN]);
  const map =
    (title: string, values: Float64Array) =>
    (width: number): Block => {
      const cells = sample(limit, values, lattice);
      // Each class is painted over those below it, so no seam shows between them.
      const under = (scales: Scales): string =>
        [0, ...levels]
          .map((level, index) => region(lattice, scales, (cell) => cells[cell] >= level, { fill: colours[index] }))
          .join('');
      return panel({ width, height: Math.min(380, width * 0.92), x, y, title, under, marks: [markedDots(places)] });
    };
  const entries = [
    { label: 'No limit', symbol: swatch('#ffffff') },
    ...(marked && places.length > 0 ? [markedEntry(marked.label, places.length)] : []),
  ];
  return [
    pair(width, map('Observed', limit.observed), map('Expected', limit.expected)),
    colourBar(levels, colours, `95% CL limit on ${QUANTITY_LABELS[limit.quantity]}`, width),
    legend(entries, width),
  ];
}
