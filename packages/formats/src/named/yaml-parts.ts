// The YAML parser needs over a hundred times the memory of its text, so a long scan is parsed part by part.
import { InputError } from '@higgs-limits/engine';
import { inMib, LIMITS } from '../limits.js';

const PART_LENGTH = 2 ** 16;
/** Anchors and directives reach from one point to another. */
const TIES = /^%|^[^#\n]*&\S/m;

/** Cuts only before a document, or before an item of a list that is a whole document. */
export function* yamlParts(text: string, name: string): Generator<{ text: string; firstLine: number }> {
  const canCut = text.length > PART_LENGTH && !TIES.test(text);
  let root: 'list' | 'other' | undefined;
  let from = 0;
  let firstLine = 1;
  let content = 0;
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const written = text.slice(start, end);
    const opensDocument = /^---\s/.test(written);
    const isItem = /^-\s/.test(written);
    if (canCut && start - from > PART_LENGTH && (opensDocument || (isItem && root === 'list'))) {
      yield { text: text.slice(from, start), firstLine };
      [from, firstLine, content] = [start, line, 0];
    }
    if (opensDocument) root = undefined;
    const isBlank = /^(---)?\s*(#|$)/.test(written);
    if (!isBlank) root ??= isItem ? 'list' : 'other';
    content += isBlank || written.length > LIMITS.lineBytes ? 1 : written.length;
    if (content > LIMITS.yamlPartBytes) {
      throw new InputError(
        `${name}:${line}: the limit for YAML that must be parsed in one piece is ${inMib(LIMITS.yamlPartBytes)}: start each point with "- " or "---" and use no anchors, or use JSON Lines or CSV`,
      );
    }
    start = end;
  }
  yield { text: text.slice(from), firstLine };
}
