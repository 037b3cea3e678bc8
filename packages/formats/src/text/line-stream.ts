import { LIMITS } from '../limits.js';
import { decodeNarrow, detectEncoding, type Encoding, wideDecoder } from './encoding.js';
import { LF } from './lines.js';

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Single-byte text, from bytes in any common encoding that arrive in parts of any length. */
async function* narrowParts(parts: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  let encoding: Encoding | undefined;
  let decode: ((bytes: Uint8Array) => string) | undefined;
  let held: Uint8Array = new Uint8Array(0);
  for await (const part of parts) {
    held = held.length > 0 ? joined(held, part) : part;
    if (!encoding) {
      if (held.length < 4 && !held.includes(LF)) continue;
      encoding = detectEncoding(held.subarray(0, 4), name);
      decode = encoding.width > 1 ? wideDecoder(encoding) : undefined;
      held = held.subarray(encoding.mark);
    }
    const whole = held.subarray(0, held.length - (held.length % encoding.width));
    yield decode ? new TextEncoder().encode(decode(whole)) : whole;
    held = held.subarray(whole.length);
  }
  yield held;
}

/**
 * The lines of a stream, in lists of those that arrived together. A line that passes the limit is `null`, as soon
 * as it does, and the rest of it is dropped.
 */
export async function* streamLines(parts: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<(string | null)[]> {
  let open: Uint8Array = new Uint8Array(0);
  let dropping = false;
  for await (const part of narrowParts(parts, name)) {
    const lines: (string | null)[] = [];
    for (let start = 0; start < part.length; ) {
      const found = part.indexOf(LF, start);
      const end = found < 0 ? part.length : found;
      if (!dropping) {
        open = open.length > 0 ? joined(open, part.subarray(start, end)) : part.subarray(start, end);
        dropping = open.length > LIMITS.lineBytes + 1;
        if (dropping || found >= 0) {
          lines.push(dropping ? null : decodeNarrow(open));
          open = open.subarray(0, 0);
        }
      }
      if (found >= 0) dropping = false;
      start = end + 1;
    }
    if (lines.length > 0) yield lines;
  }
  if (open.length > 0) yield [decodeNarrow(open)];
}
