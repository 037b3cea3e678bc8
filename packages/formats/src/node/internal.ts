// Shared with the other packages of higgs-limits. None of this is promised to stay.
export {
  type Command,
  defineCommand,
  type OptionTable,
  parseArguments,
  type Values,
  wholeNumber,
} from './command.js';
export { causeOf } from './files.js';
export { datFilesAt, findDatInput, findSlhaInput } from './inputs.js';
export { type Output, OutputError, openOutput, printable, say, withOutput, writeOutput } from './output.js';
export { type Program, reportingErrors, runProgram } from './program.js';
