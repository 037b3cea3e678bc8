// Checks a file against its JSON Schema, and words what ajv finds for a maintainer.
import { createRequire } from 'node:module';
import type { AnalysisRecord, ManifestRecord, StandardModelRecord } from '@higgs-limits/schemas';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { Path, Report } from '../problems.js';
import { shown, unknownName } from '../words.js';

export interface Records {
  analysis: AnalysisRecord;
  standardModel: StandardModelRecord;
  manifest: ManifestRecord;
}

const require = createRequire(import.meta.url);

export const schemaFiles: Record<keyof Records, string> = {
  analysis: require.resolve('@higgs-limits/schemas/analysis.schema.json'),
  standardModel: require.resolve('@higgs-limits/schemas/standard-model.schema.json'),
  manifest: require.resolve('@higgs-limits/schemas/manifest.schema.json'),
};

const TYPES: Record<string, string> = {
  string: 'text',
  number: 'a finite number',
  integer: 'a whole number',
  boolean: 'true, false',
  array: 'a list',
  object: 'a mapping of keys to values',
  null: 'null',
};

const ajv = new Ajv({ allErrors: true, verbose: true, allowUnionTypes: true, keywords: ['tsType'] });
const validators: Partial<Record<keyof Records, ValidateFunction>> = {};

export function checkSchema(kind: keyof Records, data: unknown, report: Report): void {
  validators[kind] ??= ajv.compile(require(schemaFiles[kind]));
  const validate = validators[kind];
  if (validate(data)) return;
  const errors = validate.errors ?? [];
  // Other complaints about a file of a later format would only mislead.
  const version = errors.find(({ instancePath, data }) => instancePath === '/formatVersion' && Number(data) > 1);
  if (version) {
    report(['formatVersion'], `found format version ${version.data}, and this release reads 1. Update higgs-limits`);
    return;
  }
  for (const error of errors) {
    const steps = error.instancePath.split('/').slice(1);
    const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    report(...describe(error, path));
  }
}

function describe(error: ErrorObject, path: Path): [Path, string] {
  const { keyword, params, parentSchema = {}, data } = error;
  const name = String(path.findLast((step) => !/^\d+$/.test(String(step))) ?? 'the file');
  const expected = (valid: string): [Path, string] => [path, `${name}: found ${shown(data)}, expected ${valid}`];
  switch (keyword) {
    case 'additionalProperties':
      return [
        [...path, params.additionalProperty],
        unknownName('key', params.additionalProperty, Object.keys(parentSchema.properties)),
      ];
    case 'required':
    case 'dependencies': {
      const about = parentSchema.properties[params.missingProperty].description;
      return [
        [...path, params.missingProperty],
        `${name} lacks the key "${params.missingProperty}"${about ? `. ${about}` : ''}`,
      ];
    }
    case 'enum':
      return typeof data === 'string'
        ? [path, unknownName(name, data, params.allowedValues.map(String))]
        : expected(`one of ${params.allowedValues.join(', ')}`);
    case 'type': {
      const types: string[] = [params.type].flat();
      const quote = types.includes('string') && typeof data === 'number' ? ' (put it in quotes)' : '';
      return expected(types.map((type) => TYPES[type]).join(' or ') + quote);
    }
    case 'pattern':
      return expected(`a value like ${parentSchema.examples.join(' or ')}. ${parentSchema.description}`);
    case 'minimum':
      return expected(`at least ${params.limit}`);
    case 'exclusiveMinimum':
      return expected(`more than ${params.limit}`);
    case 'minItems':
      return expected('at least one entry');
    case 'minLength':
      return expected('some text');
    case 'uniqueItems':
      return [[...path, Math.max(params.i, params.j)], `${name}: ${shown((data as unknown[])[params.i])} is repeated`];
    default:
      return [path, `${name}: found ${shown(data)}, which ${error.message}`];
  }
}
