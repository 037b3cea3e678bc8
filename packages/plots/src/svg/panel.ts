import * as Plot from '@observablehq/plot';
import { INK } from './colours.js';
import { createDocument } from './document.js';
import type { Block } from './figure.js';
import { element } from './markup.js';
import { typeset } from './tex.js';
import { decadeSteps, formatNumber, logTicks, type Range } from './ticks.js';

export interface PanelAxis {
  label: string;
  log?: boolean;
  range: Range;
}

/** From values to pixels. */
export type Scales = Record<'x' | 'y', (value: number) => number>;

export interface PanelOptions {
  width: number;
  height: number;
  x: PanelAxis;
  y: PanelAxis;
  title?: string;
  marks?: Plot.Markish[];
  /** Markup that lies under the marks and the axes. */
  under?(scales: Scales): string;
}

export const MARGIN = { left: 62, right: 16, top: 8, bottom: 46 };
const TITLE_HEIGHT = 20;
const LABEL_SIZE = 14;

/** Ticks point inwards from all four sides, as in a physics journal. */
function axisMarks(name: 'x' | 'y', { range, log }: PanelAxis, count: number): Plot.Markish[] {
  const axis: (options: Plot.AxisXOptions & Plot.AxisYOptions) => Plot.Markish = name === 'x' ? Plot.axisX : Plot.axisY;
  const sides = name === 'x' ? (['bottom', 'top'] as const) : (['left', 'right'] as const);
  const decades = log ? logTicks(range, count) : undefined;
  const ticks = decades ?? count;
  const minor = decades
    ? range[1] / range[0] < 1e9
      ? decadeSteps(range, [1, 2, 3, 4, 5, 6, 7, 8, 9])
      : []
    : undefined;
  // As `text`, since Plot would drop some labels of a `tickFormat` on a logarithmic axis.
  const text = (value: number): string => formatNumber(value, 12);
  return sides.flatMap((anchor, side) => [
    axis({ anchor, ticks, tickSize: -6, tickPadding: 12, label: null, text: side ? null : text }),
    minor?.length ? axis({ anchor, ticks: minor, tickSize: -3, text: null, label: null }) : null,
  ]);
}

/** Plot's marks, without the style sheet, which not every program reads, and the same from run to run. */
function drawing(svg: Element): string {
  svg.querySelector('style')?.remove();
  return svg.innerHTML
    .replace(/ aria-\w+="[^"]*"/g, '')
    .replace(/plot-clip-\d+/g, 'frame')
    .replace(/(\d\.\d\d)\d+(?=[^<>]*>)/g, '$1');
}

/** A framed pair of axes. No text of the user's goes through Plot: labels are typeset here. */
export function panel({ width, height, x, y, title, marks = [], under }: PanelOptions): Block {
  const top = MARGIN.top + (title ? TITLE_HEIGHT : 0);
  const inner = { width: width - MARGIN.left - MARGIN.right, height: height - top - MARGIN.bottom };
  const scale = ({ log, range }: PanelAxis): Plot.ScaleOptions => ({ type: log ? 'log' : 'linear', domain: range });
  const svg = Plot.plot({
    document: createDocument(),
    width,
    height,
    marginLeft: MARGIN.left,
    marginRight: MARGIN.right,
    marginTop: top,
    marginBottom: MARGIN.bottom,
    x: scale(x),
    y: scale(y),
    marks: [
      ...marks,
      axisMarks('x', x, Math.max(4, Math.round(inner.width / 70))),
      axisMarks('y', y, Math.max(4, Math.round(inner.height / 50))),
      Plot.frame(),
    ],
  });
  const scales = { x: svg.scale('x')?.apply, y: svg.scale('y')?.apply } as Scales;
  const label = (content: string, transform: string): string =>
    element('text', { transform, 'font-size': LABEL_SIZE, 'text-anchor': 'middle' }, typeset(content, LABEL_SIZE));
  const parts = [
    under?.(scales) ?? '',
    element('g', { color: INK, 'text-anchor': 'middle' }, drawing(svg)),
    label(x.label, `translate(${MARGIN.left + inner.width / 2},${height - 8})`),
    label(y.label, `translate(15,${top + inner.height / 2}) rotate(-90)`),
    title
      ? element('text', { x: MARGIN.left, y: top - 8, 'font-size': 13, 'font-weight': 'bold' }, typeset(title, 13))
      : '',
  ];
  return { svg: parts.join(''), height };
}
