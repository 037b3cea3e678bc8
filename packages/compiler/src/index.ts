export { DatasetError, type Problem } from './problems.js';
