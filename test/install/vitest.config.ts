import { defineConfig } from 'vitest/config';

// These tests install from a registry, and so stand apart from `npm test`.
export default defineConfig({
  test: { include: ['test/install/*.install.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
});
