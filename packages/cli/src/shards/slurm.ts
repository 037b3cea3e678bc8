import { OptionError } from '@higgs-limits/engine';
import { ranges } from './order.js';

export interface Submission {
  /** How a node starts `higgs-limits`. */
  program: string[];
  workingFolder: string;
  /** The options and inputs of `check`. */
  options: string[];
  inputs: string[];
  count: number;
  missing: number[];
  folder: string;
  /** The name of a shard's file, after its number. */
  suffix: string;
  output: string;
  sbatch: string[];
}

function quoted(word: string): string {
  // A line end could close the here-document that holds a job.
  if (/\p{Cc}/u.test(word))
    throw new OptionError(`${JSON.stringify(word)} has a control character, which a job script cannot hold`);
  return /^[\w./=:,+@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

const words = (list: string[]): string => list.map(quoted).join(' ');

/** A shell script that submits the missing shards as a job array, and a job that merges all once they are done. */
export function slurmScript(submission: Submission): string {
  const { program, options, inputs, count, missing, folder, suffix, output, sbatch } = submission;
  // sbatch would take it as a sign to leave the `%a` in the names of the logs alone.
  if (folder.includes('\\'))
    throw new OptionError(`${folder} has a backslash, which Slurm cannot take in a log's name`);
  const submit = (name: string, log: string, own: string, command: string): string[] => [
    `submit_${name}() {`,
    `  sbatch --parsable --job-name=higgs-limits-${name} ${words([`--output=${folder.replaceAll('%', '%%')}/${log}`, ...sbatch])} ${own} <<'END_OF_JOB'`,
    '#!/bin/sh',
    `exec ${words(program)} ${command}`,
    'END_OF_JOB',
    '}',
    `${name}=$(submit_${name})`,
  ];
  const check = [
    `check ${words(options)} --shard "$SLURM_ARRAY_TASK_ID/${count}" --jobs "\${SLURM_CPUS_PER_TASK:-1}"`,
    `--output ${quoted(folder)}/"$SLURM_ARRAY_TASK_ID"${suffix} -- ${words(inputs)}`,
  ].join(' ');
  const array = [
    ...submit('shards', '%a.log', `--array=${ranges(missing)}`, check),
    `echo "job array \${shards%%;*} runs ${missing.length} of ${count} shards: ${ranges(missing)}"`,
  ];
  // If a shard fails, the merge job is cancelled rather than left waiting.
  const dependency = missing.length > 0 ? `--dependency="afterok:\${shards%%;*}" --kill-on-invalid-dep=yes` : '';
  return [
    '#!/bin/sh',
    'set -eu',
    `cd ${quoted(submission.workingFolder)}`,
    `mkdir -p ${quoted(folder)}`,
    ...(missing.length > 0 ? array : []),
    ...submit('merge', 'merge.log', dependency, `merge --output ${quoted(output)} ${quoted(folder)}/*${suffix}`),
    `printf 'job %s merges the shards into %s\\n' "\${merge%%;*}" ${quoted(output)}`,
    '',
  ].join('\n');
}
