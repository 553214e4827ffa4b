import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

/** Time-outs only catch hangs, so they leave room for a small, busy machine. */
const suite = (name, include, timeout, options = {}) => ({
  test: { name, include, testTimeout: timeout, hookTimeout: timeout, ...options },
});

export default defineConfig({
  test: {
    // Most tests wait for a JVM or a server, so the default of one core fewer would leave a small machine half idle.
    maxWorkers: availableParallelism(),
    projects: [
      suite('unit', ['test/{unit,grammar}/**/*.test.ts'], MINUTE),
      suite('conformance', ['test/conformance/**/*.test.ts'], 5 * MINUTE),
      suite('protocol', ['test/{protocol,cli}/**/*.test.ts'], 2 * MINUTE),
      suite('install', ['test/install/**/*.test.ts'], 5 * MINUTE),
      // A workbench wants the machine to itself, so these run last and one at a time.
      suite('editor', ['test/editor/*.test.ts'], 15 * MINUTE, { fileParallelism: false, sequence: { groupOrder: 1 } }),
    ],
  },
});
