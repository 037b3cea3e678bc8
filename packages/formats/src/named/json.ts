import { InputError } from '@higgs-limits/engine';
import { LIMITS } from '../limits.js';
import { quoted } from '../text/numbers.js';

const [QUOTE, BACKSLASH, COLON, OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = Array.from('"\\:[]{}', (it) =>
  it.charCodeAt(0),
);

export function placeIn(text: string, offset: number, firstLine = 1): string {
  let line = firstLine;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return `${line}:${offset - start + 1}`;
}

/** Refuses deep nesting, and keys that are given twice, of which `JSON.parse` would keep the last. */
function checkStructure(text: string, fail: (offset: number, message: string) => never): void {
  const open: (Set<string> | undefined)[] = [];
  for (let at = 0, start = 0, end = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (start = at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
      end = at;
    } else if (code === COLON && end > start) {
      const key = text.slice(start + 1, end);
      const keys = open[open.length - 1];
      if (keys?.has(key)) fail(start, `the key ${quoted(key)} is given twice`);
      keys?.add(key);
      end = start;
    } else if (code === OPEN_LIST || code === OPEN_MAP) {
      if (open.push(code === OPEN_MAP ? new Set() : undefined) > LIMITS.nesting) {
        fail(at, `the nesting is deeper than the limit of ${LIMITS.nesting} levels`);
      }
    } else if (code === CLOSE_LIST || code === CLOSE_MAP) open.pop();
  }
}

/** Python writes NaN and Infinity, and Fortran its own numbers. As texts they are JSON, and are read as numbers later. */
const withQuotedNumbers = (text: string): string =>
  text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g, (token) =>
    /^(-?(NaN|Infinity)|[+-]?\d*\.\d*[dD][+-]?\d+)$/.test(token.slice(0, 60)) ? `"${token}"` : token,
  );

/** Where `JSON.parse` gave up. Some of its messages don't say, but no longer start of the text then reads well. */
function syntaxErrorOffset(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  if (!/Unexpected token/.test(message) || text.length > LIMITS.lineBytes) return text.length;
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    try {
      JSON.parse(text.slice(0, middle));
      good = middle;
    } catch (error) {
      if (/Unexpected token/.test(String(error))) bad = middle;
      else good = middle;
    }
  }
  return good;
}

/** Parses JSON within the stated limits. `firstLine` is where the text stands in its file. */
export function readJson(text: string, name: string, firstLine = 1): unknown {
  const fail = (offset: number, message: string): never => {
    throw new InputError(`${name}:${placeIn(text, offset, firstLine)}: ${message}`);
  };
  checkStructure(text, fail);
  try {
    return JSON.parse(text);
  } catch {
    const mended = withQuotedNumbers(text);
    try {
      return JSON.parse(mended);
    } catch (error) {
      const offset = syntaxErrorOffset(mended, String(error));
      const found = offset < mended.length ? quoted(mended.slice(offset, offset + 20)) : 'the end';
      throw new InputError(`${name}:${placeIn(mended, offset, firstLine)}: this is not valid JSON: found ${found}`);
    }
  }
}
