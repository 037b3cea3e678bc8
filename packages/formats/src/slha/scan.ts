import { InputError } from '@higgs-limits/engine';
import { bosonsInWords, columnsOf, type Input, type InputOptions, invalidPoint, type Piece } from '../scan.js';
import { readText } from '../text/encoding.js';
import { counted } from '../text/numbers.js';
import { baseName, type Source } from '../text/source.js';
import { SlhaDocument } from './document.js';
import { readSlhaPoint, type SlhaPoint } from './point.js';

export interface SlhaPlan {
  invisible: number[];
  topMass: number;
}

/** The first files decide the columns of masses. */
const FILES_PER_PIECE = 32;

const read = (source: Source, plan: SlhaPlan): SlhaPoint =>
  readSlhaPoint(new SlhaDocument(source.name, readText(source)), plan);

/** One file of many. If it cannot be read, its point is invalid and the scan goes on. */
export function readSlhaOfScan(source: Source, plan: SlhaPlan): SlhaPoint {
  try {
    return read(source, plan);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The reason must not depend on where the folder is.
    return invalidPoint(
      baseName(source.name),
      error.message.replace(source.name, () => baseName(source.name)),
    );
  }
}

/** `folder` is given if the files are those of one, and then even a single file counts as a scan. */
export function slhaInput(
  sources: Source[],
  options: InputOptions,
  folder?: { name: string; warnings: string[] },
): Input {
  return {
    format: 'slha',
    paperFormat: false,
    async open({ bundle }) {
      const plan = { invisible: options.invisible ?? [], topMass: bundle.standardModel.fermionMasses.tt };
      const alone = sources.length === 1 && !folder;
      const sample = sources.slice(0, FILES_PER_PIECE).map((source) => (alone ? read : readSlhaOfScan)(source, plan));
      const columns = columnsOf(sample, sources.length > sample.length);
      const codes = sample[0].codes?.map(([name, code]) => `${name} = ${code}`).join(', ');
      const bosons = codes ? `, ${bosonsInWords(columns.masses)} (${codes})` : '';
      return {
        ...columns,
        description: alone
          ? `${sources[0].name}: SLHA${bosons}`
          : `${folder ? `${folder.name}: ` : ''}${counted(sources.length, 'SLHA file')}`,
        warnings: folder?.warnings ?? [],
        sources,
        estimate: sources.length,
        count: () => sources.length,
        *pieces(first = 0, end = Infinity): Generator<Piece> {
          const last = Math.min(end, sources.length);
          for (let at = first; at < last; at += FILES_PER_PIECE) {
            const names = sources.slice(at, Math.min(at + FILES_PER_PIECE, last)).map(({ name }) => name);
            yield alone
              ? { format: 'parsed', chunks: sample, blocks: [] }
              : { format: 'slha', plan, names, blocks: [] };
          }
        },
      };
    },
  };
}
