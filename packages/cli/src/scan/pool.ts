import { join } from 'node:path';
import type { Bundle } from '@higgs-limits/bundle';
import { type Checker, type CheckerOptions, InputError } from '@higgs-limits/engine';
import type { Piece } from '@higgs-limits/formats/internal';
import type { Done, Rows } from './job.js';

export interface WorkerSetup {
  bundle: Bundle;
  settings: CheckerOptions;
  rows: Rows;
}

/** The piece's lines lie in the slot, which is memory that both threads share and that is used again and again. */
export interface Task {
  piece: Piece;
  slot: Uint8Array;
}

export type Answer = Done | { inputError: string };

export interface Pool {
  /** Hands a piece over. If enough are under way, it first waits for the oldest. */
  add(piece: Piece): Promise<void>;
  /** Waits for all pieces. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

const TASKS_PER_WORKER = 3;
const SLOT_BYTES = 2 ** 20;

function packed(piece: Piece, free: Uint8Array | undefined): Task {
  const needed = piece.blocks.reduce((bytes, block) => bytes + block.bytes.length, 0);
  const slot = free && free.length >= needed ? free : new Uint8Array(new SharedArrayBuffer(needed + SLOT_BYTES));
  let end = 0;
  const blocks = piece.blocks.map((block) => {
    slot.set(block.bytes, end);
    end += block.bytes.length;
    return { ...block, bytes: slot.subarray(end - block.bytes.length, end) };
  });
  return { piece: { ...piece, blocks }, slot };
}

/** Worker threads. `finish` gets their results, and errors are thrown, in the order of the pieces. */
export async function openPool(
  threads: number,
  { bundle, settings }: Checker,
  rows: Rows,
  finish: (done: Done) => void,
): Promise<Pool> {
  const { Tinypool } = await import('tinypool');
  const workers = new Tinypool({
    filename: join(import.meta.dirname, 'worker.cjs'),
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: TASKS_PER_WORKER,
    workerData: { bundle, settings, rows } satisfies WorkerSetup,
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  // The pool does not notice a worker that ends without an error, and its tasks would never be answered.
  const underWay: { slot: Uint8Array; answer: Promise<Answer | Error>; settle(error: Error): void }[] = [];
  let death: Error | undefined;
  const died = (error: Error): void => {
    death ??= error;
    for (const task of underWay) task.settle(death);
  };
  workers.on('error', died);
  for (const thread of workers.threads) {
    thread.on('error', died);
    thread.on('exit', () => died(new Error('it ended early')));
  }

  async function finishOldest(): Promise<Uint8Array> {
    const { slot, answer } = underWay[0];
    const done = await answer;
    if (done instanceof Error) throw new Error(`a worker died: ${done.message}`);
    if ('inputError' in done) throw new InputError(done.inputError);
    finish(done);
    underWay.shift();
    return slot;
  }

  return {
    async add(piece) {
      const task = packed(piece, underWay.length < 2 * TASKS_PER_WORKER * threads ? undefined : await finishOldest());
      let settle: (answer: Answer | Error) => void = () => {};
      const answer = new Promise<Answer | Error>((resolve) => {
        settle = resolve;
      });
      underWay.push({ slot: task.slot, answer, settle });
      if (death) settle(death);
      else workers.run(task).then(settle, settle);
    },
    async drain() {
      while (underWay.length > 0) await finishOldest();
    },
    async close() {
      const ended = workers.threads.map((thread) => thread.terminate());
      // This would wait for ever for a worker that has already ended.
      workers.destroy().catch(() => {});
      await Promise.all(ended);
    },
  };
}
