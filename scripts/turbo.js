// Runs turbo with the workspace's pnpm on the path and without telemetry.
import { runTool } from './tools.js';

process.exitCode = runTool('turbo', process.argv.slice(2), 'inherit').status ?? 1;
