// Reads, checks and draws scans, so that the page stays free.
import { parseHTML } from 'linkedom/worker';
import { messageOf } from '../model/labels.js';
import { blobSource } from './blob-source.js';
import type { CheckedScan } from './checked-scan.js';
import type { Reading, Reply, Request } from './messages.js';
import { readFiles } from './read-files.js';

// The plots draw into a document, and a worker has none.
Object.assign(globalThis, { document: parseHTML('<html></html>').document });

let scan: CheckedScan | undefined;

async function answer(request: Request, send: (reply: Reply) => void): Promise<Reading | string> {
  if ('plot' in request) {
    if (!scan) throw new Error('there is no scan to draw');
    return scan.plot(request.plot);
  }
  let percent = 0;
  const { reading, kept } = await readFiles(request.read.files.map(blobSource), request.read, (progress) => {
    if (100 * progress < percent + 1) return;
    percent = 100 * progress;
    send({ progress });
  });
  scan = kept;
  return reading;
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<Request>) => {
  const send = (reply: Reply): void => port.postMessage(reply);
  answer(data, send).then(
    (answer) => send({ answer }),
    (error) => send({ error: messageOf(error) }),
  );
});
