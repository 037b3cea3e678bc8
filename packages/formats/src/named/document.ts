// A JSON or YAML file: one point, or a list of them.
import { type Checker, InputError } from '@higgs-limits/engine';
import { LIMITS } from '../limits.js';
import { bosonsInWords, columnsOf, type Piece, type PointChunk, type Scan } from '../scan.js';
import { readText } from '../text/encoding.js';
import type { Source } from '../text/source.js';
import { readJson } from './json.js';
import { namedPointReader } from './point.js';
import type { YamlFile } from './yaml.js';

const POINTS_PER_PIECE = 1024;

/** JSON is YAML too, whose parser knows the places. It is slow, so a large file gets the point's number alone. */
async function placeOf(
  source: Source,
  text: string,
  yaml: YamlFile | undefined,
  point: number,
  message: string,
): Promise<string> {
  const [{ readYaml }, { locate }] = await Promise.all([import('./yaml.js'), import('./locate.js')]);
  try {
    if (yaml || text.length < LIMITS.lineBytes) return locate(yaml ?? readYaml(text, source.name), point, message);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return `${source.name}: point ${point + 1}`;
}

export async function openDocument(source: Source, format: 'json' | 'yaml', checker: Checker): Promise<Scan> {
  const text = readText(source);
  // Loading the parser takes longer than checking a point.
  const yaml = format === 'yaml' ? (await import('./yaml.js')).readYaml(text, source.name) : undefined;
  const points = (yaml?.documents.map(({ value }) => value) ?? [readJson(text, source.name)]).flat();
  if (points.length === 0) throw new InputError(`${source.name}: found no point`);
  const read = namedPointReader(checker);
  const chunks: PointChunk[] = [];
  try {
    for (const point of points) chunks.push(read(point, chunks.length + 1));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${await placeOf(source, text, yaml, chunks.length, error.message)}: ${error.message}`);
  }
  const columns = columnsOf(chunks, false);
  return {
    ...columns,
    description: `${source.name}: named quantities in ${format.toUpperCase()}, ${bosonsInWords(columns.masses)}`,
    warnings: [],
    sources: [source],
    estimate: chunks.length,
    count: () => chunks.length,
    *pieces(first = 0, end = Infinity): Generator<Piece> {
      for (let at = first; at < Math.min(end, chunks.length); at += POINTS_PER_PIECE) {
        yield { format: 'parsed', chunks: chunks.slice(at, Math.min(at + POINTS_PER_PIECE, end)), blocks: [] };
      }
    },
  };
}
