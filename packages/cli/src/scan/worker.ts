import { workerData } from 'node:worker_threads';
import { createChecker, InputError } from '@higgs-limits/engine';
import { pieceProcessor, rowWriter } from './job.js';
import type { Answer, Task, WorkerSetup } from './pool.js';

// Tinypool puts its own data first. Its getter for the rest would load the whole pool into each worker.
const { bundle, settings, rows } = workerData[1] as WorkerSetup;
const checker = createChecker(bundle, settings);
const processPiece = pieceProcessor(checker, rowWriter(checker, rows));

async function answer({ piece, slot }: Task): Promise<Answer> {
  try {
    const { rows, tally } = await processPiece(piece);
    // The input has been read, so its slot can carry the rows back.
    if (rows.length > slot.length) return { rows: rows.slice(), tally };
    slot.set(rows);
    return { rows: slot.subarray(0, rows.length), tally };
  } catch (error) {
    // An error's class is lost between threads.
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  }
}

let last: Promise<unknown> = Promise.resolve();

/** Tasks queue up here so that a worker never waits for one, but they share buffers and so run one by one. */
export default function run(task: Task): Promise<Answer> {
  const next = last.then(() => answer(task));
  last = next;
  return next;
}
