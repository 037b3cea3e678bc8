import { InputError } from '@higgs-limits/engine';
import { Composer, type CST, type Document, Lexer, LineCounter, Parser, visit } from 'yaml';
import { LIMITS } from '../limits.js';
import { lineTooLong } from '../text/lines.js';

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
  const isCollection = ({ type }: CST.Token): boolean =>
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
    if (parser.stack.length > LIMITS.nesting && parser.stack.filter(isCollection).length > LIMITS.nesting) {
      fail(parser.offset, `the nesting is deeper than the limit of ${LIMITS.nesting} levels`);
    }
  }
  yield* parser.end();
}

export function checkLineLengths(text: string, name: string): void {
  for (let start = 0, line = 1; text.length - start > LIMITS.lineBytes; line++) {
    const end = text.indexOf('\n', start);
    if (end < 0 || end - start > LIMITS.lineBytes) throw lineTooLong(name, line);
    start = end + 1;
  }
}

/** Parses YAML within the stated limits. @throws InputError at the first fault. */
export function readYaml(text: string, name: string): YamlFile {
  checkLineLengths(text, name);
  const lines = new LineCounter();
  const place = (offset: number): string => {
    const { line, col } = lines.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  const fail = (offset: number, message: string): never => {
    throw new InputError(`${place(offset)}: ${message}`);
  };
  const documents: YamlFile['documents'] = [];
  for (const document of new Composer({ merge: true, logLevel: 'error' }).compose(tokensOf(text, lines, fail))) {
    const [error] = document.errors;
    if (error) fail(error.pos[0], `this is not valid YAML: ${error.message.split('\n')[0]}`);
    visit(document, {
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
