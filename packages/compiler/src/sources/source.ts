import { readFileSync } from 'node:fs';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Path, Problem } from '../problems.js';

/** The contents of a YAML file, which can say where each value stands. */
export interface Source<Data> {
  file: string;
  data: Data;
  problem(path: Path, message: string): Problem;
}

export function readSource(file: string, problems: Problem[]): Source<unknown> | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(file, 'utf8'), { lineCounter, prettyErrors: false });
  const at = (offset: number, message: string): Problem => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col, message };
  };
  problems.push(...document.errors.map((error) => at(error.pos[0], error.message)));
  if (document.errors.length > 0) return undefined;
  const problem = (path: Path, message: string): Problem => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marked = pair?.key ?? node;
      if (isNode(marked)) offset = marked.range?.[0] ?? offset;
    }
    return at(offset, message);
  };
  return { file, data: document.toJS(), problem };
}
