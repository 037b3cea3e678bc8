export type Attributes = Record<string, string | number | undefined>;

/** Characters that XML forbids even when escaped. One of them makes the whole file unreadable. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** A tenth of a pixel is finer than any printer. */
export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

/** An element. Its attributes are escaped here; `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escapeXml(value ?? '')}"`)
    .join('');
  return content === '' ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

export const moved = (x: number, y: number, content: string): string =>
  element('g', { transform: `translate(${round(x)},${round(y)})` }, content);

export const text = (content: string, attributes: Attributes): string =>
  element('text', attributes, escapeXml(content));

/** There is no font to measure with, so this is a little wider than Helvetica. */
export function textWidth(content: string, size: number): number {
  let ems = 0;
  for (const character of content.replace(/\p{M}/gu, '')) {
    ems += /[ ,.:;()/|'fijlrtI-]/.test(character)
      ? 0.31
      : /[mwMW→%]/.test(character)
        ? 0.92
        : /[A-Z]/.test(character)
          ? 0.7
          : 0.56;
  }
  return ems * size;
}

/** Breaks text at spaces. What does not fit in `most` lines is cut off. */
export function wrap(content: string, size: number, width: number, most = 3): string[] {
  const lines: string[] = [];
  for (const word of content.slice(0, 1000).split(/\s+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.slice(0, most).map((line, index) => {
    if (textWidth(line, size) <= width && (index < most - 1 || lines.length === most)) return line;
    const kept = [...line].slice(0, 300);
    while (kept.length > 1 && textWidth(`${kept.join('')}…`, size) > width) kept.pop();
    return `${kept.join('')}…`;
  });
}
