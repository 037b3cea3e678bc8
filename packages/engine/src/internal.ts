// Shared with the other packages of higgs-limits. None of this is promised to stay.
export { type FlatPoint, flattenPoint, isMapping } from './flatten.js';
export { CP } from './model/conditions.js';
export { channelText, keyText } from './paper/key.js';
export { warningText } from './report/result.js';
export { hint, suggest } from './suggest.js';
