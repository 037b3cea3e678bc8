export type BundleFault = 'not-a-bundle' | 'truncated' | 'altered' | 'too-new' | 'too-large' | 'malformed';

/** A bundle that cannot be used. `fault` says why, and the message says it in words. */
export class BundleError extends Error {
  override readonly name = 'BundleError';
  readonly fault: BundleFault;

  constructor(fault: BundleFault, message: string) {
    super(message);
    this.fault = fault;
  }
}

export function malformed(place: string, expected: string): never {
  throw new BundleError('malformed', `the bundle is malformed: ${place} must be ${expected}`);
}
