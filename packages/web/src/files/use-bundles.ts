import { type Bundle, decodeBundle, MAX_BUNDLE_BYTES } from '@higgs-limits/bundle';
import { bundleNames, loadBundle } from '@higgs-limits/datasets';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../model/labels.js';

export interface Bundles {
  loaded: ReadonlyMap<string, Bundle>;
  /** Why a shipped bundle did not load. */
  failures: ReadonlyMap<string, string>;
  /** Opens a dropped file. Its key tells it from a shipped bundle of the same name. */
  add(file: File): Promise<{ key: string; bundle: Bundle }>;
}

export function useBundles(): Bundles {
  const [loaded, setLoaded] = useState(new Map<string, Bundle>());
  const [failures, setFailures] = useState(new Map<string, string>());
  const keep = (key: string, bundle: Bundle): void => setLoaded((before) => new Map(before).set(key, bundle));

  useEffect(() => {
    for (const name of bundleNames) {
      loadBundle(name).then(
        (bundle) => keep(name, bundle),
        (error) => setFailures((before) => new Map(before).set(name, messageOf(error))),
      );
    }
  }, []);

  async function add(file: File): ReturnType<Bundles['add']> {
    try {
      if (file.size > MAX_BUNDLE_BYTES) throw new Error(`the limit for a bundle is ${MAX_BUNDLE_BYTES / 2 ** 20} MiB`);
      const bundle = decodeBundle(await file.arrayBuffer());
      const key = `${bundle.name}@${bundle.checksum}`;
      keep(key, bundle);
      return { key, bundle };
    } catch (error) {
      throw new Error(`${file.name}: ${messageOf(error)}`);
    }
  }
  return { loaded, failures, add };
}
