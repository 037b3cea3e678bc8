import type { PlotRequest, Reading, ReadRequest, Reply, Request } from './messages.js';

/** The page's end of a worker that holds one set of files. */
export class FileWorker {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  read(read: ReadRequest, onProgress: (share: number) => void): Promise<Reading> {
    return this.#ask({ read }, onProgress) as Promise<Reading>;
  }

  plot(plot: PlotRequest): Promise<string> {
    return this.#ask({ plot }) as Promise<string>;
  }

  /** Open questions get no answer. */
  stop(): void {
    this.#worker.terminate();
  }

  #ask(request: Request, onProgress?: (share: number) => void): Promise<Reading | string> {
    const { port1, port2 } = new MessageChannel();
    return new Promise<Reading | string>((resolve, reject) => {
      this.#worker.onerror = () => reject(new Error('the worker that reads files has failed'));
      port1.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) onProgress?.(data.progress);
        else if ('error' in data) reject(new Error(data.error));
        else resolve(data.answer);
      };
      this.#worker.postMessage(request, [port2]);
    }).finally(() => port1.close());
  }
}
