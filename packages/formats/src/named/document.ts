// A JSON or YAML file: one point, or a list of them.
import { type Checker, InputError } from '@higgs-limits/engine';
import { LIMITS } from '../limits.js';
import { bosonsInWords, columnsOf, type Piece, type PointChunk, type Scan } from '../scan.js';
import { readText } from '../text/encoding.js';
import type { Source } from '../text/source.js';
import { readJson } from './json.js';
import { namedPointReader } from './point.js';
import { yamlParts } from './yaml-parts.js';

const POINTS_PER_PIECE = 1024;

interface Part {
  points: unknown[];
  /** The place in the file of what a message says about one of the points. */
  placeOf(point: number, message: string): Promise<string>;
}

// Loading the parser takes longer than checking a point.
const loadYaml = async (): Promise<typeof import('./yaml.js') & typeof import('./locate.js')> => ({
  ...(await import('./yaml.js')),
  ...(await import('./locate.js')),
});

async function* partsOfYaml(whole: string, name: string): AsyncGenerator<Part> {
  const { readYaml, locate } = await loadYaml();
  for (const { text, firstLine } of yamlParts(whole, name)) {
    const yaml = readYaml(text, name, firstLine);
    yield {
      points: yaml.documents.flatMap(({ value }) => value),
      placeOf: async (point, message) => locate(yaml, point, message),
    };
  }
}

/** JSON is YAML too, whose parser knows the places. It is slow, so a large file gets the point's number alone. */
function partsOfJson(text: string, name: string): Part[] {
  async function placeOf(point: number, message: string): Promise<string> {
    const { readYaml, locate } = await loadYaml();
    try {
      if (text.length < LIMITS.lineBytes) return locate(readYaml(text, name), point, message);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return `${name}: point ${point + 1}`;
  }
  return [{ points: [readJson(text, name)].flat(), placeOf }];
}

export async function openDocument(source: Source, format: 'json' | 'yaml', checker: Checker): Promise<Scan> {
  const read = namedPointReader(checker);
  // A point is read here for its faults and columns, and again for its piece: that takes less memory than keeping it.
  const points: unknown[] = [];
  const layouts = new Map<string, PointChunk>();
  let last: PointChunk | undefined;
  for await (const part of (format === 'yaml' ? partsOfYaml : partsOfJson)(readText(source), source.name)) {
    for (const [index, point] of part.points.entries()) {
      try {
        const chunk = read(point, points.push(point));
        if (chunk.columns !== last?.columns || chunk.carriedNames.join() !== last.carriedNames.join())
          layouts.set(JSON.stringify([chunk.columns, chunk.carriedNames]), chunk);
        last = chunk;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`${await part.placeOf(index, error.message)}: ${error.message}`);
      }
    }
  }
  if (points.length === 0) throw new InputError(`${source.name}: found no point`);
  const columns = columnsOf([...layouts.values()], false);
  return {
    ...columns,
    description: `${source.name}: named quantities in ${format.toUpperCase()}, ${bosonsInWords(columns.masses)}`,
    warnings: [],
    sources: [source],
    estimate: points.length,
    count: () => points.length,
    *pieces(first = 0, end = Infinity): Generator<Piece> {
      for (let at = first; at < Math.min(end, points.length); at += POINTS_PER_PIECE) {
        const chunks = points.slice(at, Math.min(at + POINTS_PER_PIECE, end)).map((it, k) => read(it, at + k + 1));
        yield { format: 'parsed', chunks, blocks: [] };
      }
    },
  };
}
