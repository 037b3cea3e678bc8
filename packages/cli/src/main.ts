import { runProgram } from '@higgs-limits/formats/node/internal';
import { program } from './program.js';

void runProgram(program, process.argv.slice(2));
