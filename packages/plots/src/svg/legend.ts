import { INK, inkOn } from './colours.js';
import { type Block, indent } from './figure.js';
import { element, moved, text, textWidth, wrap } from './markup.js';

export interface LegendEntry {
  label: string;
  /** Markup, 22 pixels wide and 14 high. */
  symbol: string;
}

const ROW = 19;
const SYMBOL = 28;
const SIZE = 12;

/** A patch of colour, with the key by which the map names it. */
export function swatch(fill: string, key = '', opacity?: number): string {
  const patch = element('rect', {
    width: 22,
    height: 14,
    fill,
    'fill-opacity': opacity,
    stroke: '#8a919b',
    'stroke-width': 0.5,
  });
  const style = { x: 11, y: 11, 'text-anchor': 'middle', 'font-size': 11, 'font-weight': 'bold', fill: inkOn(fill) };
  return patch + (key && text(key, style));
}

export const stroke = (colour = INK, dashes?: string, width = 1.8): string =>
  element('path', { d: 'M0 7h22', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes });

/** Entries flow in rows, or with `list` take a row each. */
export function legend(entries: LegendEntry[], width: number, list = false): Block {
  const left = indent(width);
  let [x, y] = [left, 4];
  let svg = '';
  let rowHeight = 0;
  for (const { label, symbol } of entries) {
    const lines = wrap(label, SIZE, width - left - SYMBOL - 4, 2);
    const needed = SYMBOL + textWidth(label, SIZE);
    if (x > left && (list || x + needed > width - 4)) [x, y] = [left, y + rowHeight];
    svg += moved(x, y, symbol + lines.map((line, index) => text(line, { x: SYMBOL, y: 11.3 + 15 * index })).join(''));
    x += needed + 16;
    rowHeight = ROW + 15 * Math.max(0, lines.length - 1);
  }
  return { svg, height: y + rowHeight };
}
