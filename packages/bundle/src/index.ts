export { bibtex } from './bibtex.js';
export { decodeBundle } from './decode.js';
export { encodeBundle } from './encode.js';
export { BundleError, type BundleFault } from './errors.js';
export { BUNDLE_FORMAT_VERSION, MAX_BUNDLE_BYTES, MAX_TABLE_NODES } from './layout.js';
export type * from './types.js';
export { citation, decayNames } from './vocabulary.js';
