import { INK, MUTED } from './colours.js';
import { element, escapeXml, moved, text, wrap } from './markup.js';
import { MARGIN } from './panel.js';
import { plainLabel, typeset } from './tex.js';

/** A part of a figure, drawn from its own upper left corner. */
export interface Block {
  svg: string;
  height: number;
}

export interface FigureOptions {
  /** In pixels. Below 640, panels stand above each other. */
  width?: number;
  /** Between dollar signs, TeX's scripts and Greek letters are read. */
  title?: string;
  /** The bundle that the limits came from. The foot of the figure names it. */
  bundle?: { name: string; version?: string };
}

export const NARROW = 640;

/** Where text starts: under the frame's edge, unless there is no room to spare. */
export const indent = (width: number): number => (width < 420 ? 8 : MARGIN.left);

export const gap = (height: number): Block => ({ svg: '', height });

export function stack(blocks: Block[]): Block {
  let height = 0;
  let svg = '';
  for (const block of blocks) {
    if (block.svg) svg += `${moved(0, height, block.svg)}\n`;
    height += block.height;
  }
  return { svg, height };
}

/** Two blocks side by side, or above each other in a narrow figure. Each is drawn for the width that it gets. */
export function pair(width: number, ...draw: ((width: number) => Block)[]): Block {
  if (width < NARROW) return stack(draw.flatMap((block) => [block(width), gap(10)]));
  const blocks = draw.map((block) => block(width / 2));
  return {
    svg: blocks.map((block, index) => moved((index * width) / 2, 0, block.svg)).join('\n'),
    height: Math.max(...blocks.map((block) => block.height)),
  };
}

export function paragraph(content: string, width: number, size: number, heading = false): Block {
  const x = indent(width);
  const lines = wrap(content, heading ? size * 1.06 : size, width - x - 8, 4);
  const style = { x, 'font-size': size, ...(heading ? { 'font-weight': 'bold' } : { fill: MUTED }) };
  return stack(lines.map((line) => ({ svg: text(line, { ...style, y: size }), height: size * 1.35 })));
}

function titleBlock(title: string, width: number): Block {
  if (!title.includes('$')) return paragraph(title, width, 15, true);
  const style = { x: indent(width), y: 15, 'font-size': 15, 'font-weight': 'bold' };
  return { svg: element('text', style, typeset(title, 15)), height: 22 };
}

/** A whole SVG file. `name` is for readers who cannot see it, and `notes` go to its foot. */
export function figure(
  options: FigureOptions & { width: number },
  name: string,
  blocks: Block[],
  notes: string[] = [],
): string {
  const { width, title, bundle } = options;
  const source = bundle ? `higgs-limits, bundle ${bundle.name} ${bundle.version ?? ''}`.trim() : 'higgs-limits';
  const foot = paragraph([source, ...notes].join(' · '), width, 10.5);
  const body = stack([gap(8), title ? titleBlock(title, width) : gap(0), ...blocks, gap(6), foot, gap(6)]);
  const height = Math.ceil(body.height);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'xml:space': 'preserve',
    'font-family': "Helvetica, Arial, 'Liberation Sans', sans-serif",
    'font-size': 12,
    fill: INK,
  };
  const head =
    element('title', {}, escapeXml(plainLabel(title ?? name))) + element('rect', { width, height, fill: '#fff' });
  return `${element('svg', root, `${head}\n${body.svg}`)}\n`;
}
