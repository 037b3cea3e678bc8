/** Where each bundle is, by name. build.js writes this module from the manifests. */
export const urls: ReadonlyMap<string, () => URL>;
