import { parseHTML } from 'linkedom';

/** Observable Plot draws into a DOM, and Node has none. Bundlers for the browser take document.browser.ts instead. */
export const createDocument = (): Document => parseHTML('<html></html>').document as unknown as Document;
