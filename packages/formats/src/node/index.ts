export { fileSource, readBundleFile } from './files.js';
export { findInputs } from './inputs.js';
