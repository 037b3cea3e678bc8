import type { Checker } from '@higgs-limits/engine';
import type { PointChunk } from '../scan.js';
import { streamLines } from '../text/line-stream.js';
import { lineTooLong } from '../text/lines.js';
import { readJsonLine, unreadableLine } from './json-lines.js';
import { namedPointReader } from './point.js';

/** The points of JSON Lines as they arrive. A line that cannot be read gives an invalid point with an `error`. */
export async function* readJsonStream(
  parts: AsyncIterable<Uint8Array>,
  name: string,
  checker: Checker,
): AsyncGenerator<PointChunk[]> {
  const read = namedPointReader(checker);
  let line = 0;
  let number = 0;
  for await (const lines of streamLines(parts, name)) {
    yield lines.flatMap((text): PointChunk[] => {
      line++;
      if (text !== null && /^\s*(#|$)/.test(text)) return [];
      number++;
      if (text === null) return [unreadableLine(number, lineTooLong(name, line).message)];
      return [readJsonLine(text, { name, line, number }, read)];
    });
  }
}
