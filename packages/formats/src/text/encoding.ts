// The one place that knows about encodings, byte-order marks and line ends.
import { InputError } from '@higgs-limits/engine';
import { inMib, LIMITS } from '../limits.js';
import { type ByteStream, head, type Source, withStream } from './source.js';

export interface Encoding {
  /** Bytes for each code unit. With 1, the text is UTF-8 or a Windows code page. */
  width: 1 | 2 | 4;
  littleEndian: boolean;
  /** The length of the byte-order mark. */
  mark: number;
}

const LF = 10;
const CR = 13;
const BLOCK = 2 ** 16;
const MARKS: [number[], Encoding][] = [
  [[0xef, 0xbb, 0xbf], { width: 1, littleEndian: true, mark: 3 }],
  [[0xff, 0xfe, 0, 0], { width: 4, littleEndian: true, mark: 4 }],
  [[0, 0, 0xfe, 0xff], { width: 4, littleEndian: false, mark: 4 }],
  [[0xff, 0xfe], { width: 2, littleEndian: true, mark: 2 }],
  [[0xfe, 0xff], { width: 2, littleEndian: false, mark: 2 }],
];
const NOT_TEXT: [number[], string][] = [
  [[0x1f, 0x8b], 'compressed with gzip: unpack it first'],
  [[0x50, 0x4b, 3, 4], 'a ZIP archive or a spreadsheet: unpack it, or save it as CSV'],
];

export function detectEncoding(bytes: Uint8Array, name: string): Encoding {
  const startsWith = ([start]: [number[], unknown]): boolean => start.every((byte, k) => bytes[k] === byte);
  const marked = MARKS.find(startsWith);
  if (marked) return marked[1];
  const other = NOT_TEXT.find(startsWith);
  if (other) throw new InputError(`${name}: the file is ${other[1]}`);
  // Without a mark, wide text shows in the zeros of its first characters.
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  const width = zeros === 'x000' || zeros === '000x' ? 4 : zeros === 'x0x0' || zeros === '0x0x' ? 2 : 1;
  if (width === 1 && bytes.subarray(0, 256).includes(0)) throw new InputError(`${name}: the file is binary, not text`);
  return { width, littleEndian: zeros[0] === 'x', mark: 0 };
}

/** Decodes block after block of whole code units. */
export function wideDecoder({ width, littleEndian }: Encoding): (bytes: Uint8Array) => string {
  const utf16 = new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be');
  if (width === 2) return (bytes) => utf16.decode(bytes, { stream: true });
  return (bytes) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let text = '';
    for (let k = 0; k + 4 <= bytes.length; k += 4)
      text += String.fromCodePoint(Math.min(view.getUint32(k, littleEndian), 0x10ffff));
    return text;
  };
}

const utf8 = new TextDecoder();
const UNDECODED = '\ufffd';

/** Bytes that are not UTF-8 are taken as Windows-1252, which changes no number and no name of a quantity. */
export function decodeNarrow(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  if (!text.includes(UNDECODED)) return text;
  // Run by run, so that one stray byte does not spoil the UTF-8 around it.
  return new TextDecoder('windows-1252').decode(bytes).replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const decoded = utf8.decode(bytes.subarray(at, at + run.length));
    return decoded.includes(UNDECODED) ? run : decoded;
  });
}

/** A code page cannot be told from the bytes, so the user hears of the guess. */
export function encodingWarnings(source: Source): string[] {
  const bytes = withStream(source, (stream) => head(stream, BLOCK));
  const isGuess =
    detectEncoding(bytes, source.name).width === 1 &&
    new TextDecoder().decode(bytes, { stream: true }).includes(UNDECODED);
  return isGuess
    ? [`${source.name} is not UTF-8: its texts are read as Windows-1252. Save it as UTF-8 if they come out wrong`]
    : [];
}

/** The text of a file in any common encoding, without its byte-order mark and with `\n` at the ends of lines. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes, name);
  const body = bytes.subarray(encoding.mark);
  const text = encoding.width === 1 ? decodeNarrow(body) : wideDecoder(encoding)(body);
  return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}

/** The bytes of a file that is read whole, in `room` if they fit. */
export function readDocument(source: Source, room?: Uint8Array): Uint8Array {
  return withStream(source, (stream) => {
    if (room && stream.size <= room.length) return room.subarray(0, stream.read(room.subarray(0, stream.size)));
    if (stream.size <= LIMITS.documentBytes) return head(stream, stream.size);
    throw new InputError(
      `${source.name}: the file has ${stream.size} bytes, and the limit is ${inMib(LIMITS.documentBytes)}`,
    );
  });
}

/** Most files fit, and a new buffer for each of many costs more than reading it. */
let scratch: Uint8Array | undefined;

export function readText(source: Source): string {
  scratch ??= new Uint8Array(2 ** 20);
  return decodeText(readDocument(source, scratch), source.name);
}

/** The start of a file as text, to tell its kind. */
export const peekText = (source: Source): string =>
  withStream(source, (stream) => decodeText(head(stream, BLOCK), source.name));

/** Turns a stream into one of single-byte text in which every line ends in `\n`, perhaps after a `\r`. */
export function narrowed(stream: ByteStream, name: string): (into: Uint8Array) => number {
  const first = head(stream, BLOCK);
  const encoding = detectEncoding(first, name);
  const decode = encoding.width === 1 ? undefined : wideDecoder(encoding);
  const narrow = (bytes: Uint8Array): Uint8Array => (decode ? new TextEncoder().encode(decode(bytes)) : bytes);
  let pending = narrow(first.subarray(encoding.mark));
  const onlyCr = !pending.includes(LF) && pending.subarray(0, -1).includes(CR);
  return (into) => {
    if (pending.length === 0 && decode) pending = narrow(head(stream, BLOCK));
    let length = Math.min(pending.length, into.length);
    into.set(pending.subarray(0, length));
    pending = pending.subarray(length);
    if (length === 0 && !decode) length = stream.read(into);
    if (onlyCr) for (let k = 0; k < length; k++) if (into[k] === CR) into[k] = LF;
    return length;
  };
}
