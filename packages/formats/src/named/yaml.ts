import { InputError } from '@higgs-limits/engine';
import { Composer, type CST, type Document, isCollection, isScalar, Lexer, LineCounter, Parser, visit } from 'yaml';
import { LIMITS } from '../limits.js';
import { lineTooLong } from '../text/lines.js';
import { quoted } from '../text/numbers.js';

/** The most values that aliases may stand for. A hundred aliases of aliases could else fill the memory. */
const MOST_EXPANDED = 10_000;

export interface YamlFile {
  /** Each with its plain value. Empty documents are left out. */
  documents: { document: Document; value: unknown }[];
  /** `name:line:column` of an offset in the text. */
  place(offset: number): string;
}

/** The parser's tokens, refused as soon as they pass a limit. */
function* tokensOf(
  text: string,
  lines: LineCounter,
  fail: (offset: number, message: string) => never,
): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  const opensLevel = ({ type }: CST.Token): boolean =>
    type === 'block-map' || type === 'block-seq' || type === 'flow-collection';
  let aliases = 0;
  let inScalar = false;
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    if (!inScalar && lexeme.startsWith('*') && ++aliases > LIMITS.yamlAliases) {
      fail(parser.offset, `there are more aliases than the limit of ${LIMITS.yamlAliases}`);
    }
    inScalar = lexeme === '\x1f';
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting && parser.stack.filter(opensLevel).length > LIMITS.nesting) {
      fail(parser.offset, `the nesting is deeper than the limit of ${LIMITS.nesting} levels`);
    }
  }
  yield* parser.end();
}

function checkLineLengths(text: string, name: string, firstLine: number): void {
  for (let start = 0, line = firstLine; text.length - start > LIMITS.lineBytes; line++) {
    const end = text.indexOf('\n', start);
    if (end < 0 || end - start > LIMITS.lineBytes) throw lineTooLong(name, line);
    start = end + 1;
  }
}

/**
 * Parses YAML within the stated limits. `firstLine` is where the text stands in its file.
 * @throws InputError at the first fault.
 */
export function readYaml(text: string, name: string, firstLine = 1): YamlFile {
  checkLineLengths(text, name, firstLine);
  const lines = new LineCounter();
  const place = (offset: number): string => {
    const { line, col } = lines.linePos(offset);
    return `${name}:${firstLine + line - 1}:${col}`;
  };
  const fail = (offset: number, message: string): never => {
    throw new InputError(`${place(offset)}: ${message}`);
  };
  const documents: YamlFile['documents'] = [];
  // The parser's own test of keys takes time that grows with the square of their number.
  const composer = new Composer({ merge: true, logLevel: 'error', uniqueKeys: false });
  for (const document of composer.compose(tokensOf(text, lines, fail))) {
    const [error] = document.errors;
    if (error) fail(error.pos[0], `this is not valid YAML: ${error.message.split('\n')[0]}`);
    visit(document, {
      Map(_, { items }) {
        const seen = new Set<string>();
        for (const { key } of items) {
          if (isCollection(key)) fail(key.range?.[0] ?? 0, 'a key is a list or a mapping: expected a name');
          if (!isScalar(key) || typeof key.value === 'symbol') continue;
          const text = String(key.value);
          if (seen.has(text)) fail(key.range?.[0] ?? 0, `the key ${quoted(text)} is given twice`);
          seen.add(text);
        }
      },
      Alias(_, alias, path) {
        const target = alias.resolve(document);
        if (!target || path.includes(target))
          fail(
            alias.range?.[0] ?? 0,
            `the alias *${alias.source} ${target ? 'holds itself' : 'has no anchor above it'}`,
          );
      },
    });
    try {
      const value: unknown = document.toJS({ maxAliasCount: MOST_EXPANDED });
      if (value !== null) documents.push({ document, value });
    } catch (cause) {
      fail(
        document.range[0],
        cause instanceof ReferenceError ? 'the aliases expand to too many values' : (cause as Error).message,
      );
    }
  }
  return { documents, place };
}
