// Bundles the extension, its preview, the server and the command line into dist/. Name targets to build only those.
// With --debug, the bundles are not minified and carry source maps.
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from './lib/shell.mjs';

const { resolve } = createRequire(import.meta.url);

const debug = process.argv.includes('--debug');
const requested = process.argv.slice(2).filter((argument) => argument !== '--debug');

/** The `lsp` command loads dist/server.js rather than carrying a second copy of the server. */
const reuseServerBundle = {
  name: 'reuse-server-bundle',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/main$/ }, (request) =>
      path.resolve(request.resolveDir, request.path) === path.join(root, 'server', 'main')
        ? { path: './server.js', external: true }
        : undefined,
    );
  },
};

/** The Java parser, which server/java/grammar.ts looks for beside the bundle. */
const WASM_FILES = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-java/tree-sitter-java.wasm'];

const TARGETS = new Map([
  ['extension', { entryPoints: ['client/extension.ts'], external: ['vscode'] }],
  [
    'preview',
    { entryPoints: ['client/preview/page/main.ts'], platform: 'browser', format: 'iife', target: 'chrome122' },
  ],
  ['server', { entryPoints: ['server/main.ts'] }],
  ['cli', { entryPoints: ['server/cli/main.ts'], banner: { js: '#!/usr/bin/env node' }, plugins: [reuseServerBundle] }],
]);

async function buildTarget(name) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    outfile: path.join(root, 'dist', `${name}.js`),
    bundle: true,
    minify: !debug,
    sourcemap: debug && 'inline',
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    // Its ES module needs import.meta, which a CommonJS bundle lacks.
    alias: { 'web-tree-sitter': resolve('web-tree-sitter') },
    write: false,
    ...TARGETS.get(name),
  });
  for (const file of outputFiles)
    await publish(path.basename(file.path), file.contents, name === 'cli' ? 0o755 : 0o644);
}

async function copyWasm(specifier) {
  await publish(path.basename(specifier), await readFile(resolve(specifier)), 0o644);
}

/** The helpers that the user's JDK compiles, which server/jvm/live/sources.ts looks for beside the bundle. */
async function copyJavaSources() {
  const folder = path.join(root, 'server', 'jvm', 'live', 'java');
  for (const name of await readdir(folder)) await publish(name, await readFile(path.join(folder, name)), 0o644);
}

/** Renaming is atomic, so a running test or editor never loads half a file. */
async function publish(name, contents, mode) {
  const outfile = path.join(root, 'dist', name);
  const draft = `${outfile}.${process.pid}.tmp`;
  await mkdir(path.dirname(outfile), { recursive: true });
  await writeFile(draft, contents, { mode });
  await rename(draft, outfile);
}

const names = [...new Set(requested.length > 0 ? requested : TARGETS.keys())];
const unknown = names.find((name) => !TARGETS.has(name));
if (unknown !== undefined) {
  console.error(`Unknown target "${unknown}". Choose from: ${[...TARGETS.keys()].join(', ')}.`);
  process.exit(2);
}

const steps = [...names.map(buildTarget), ...WASM_FILES.map(copyWasm), copyJavaSources()];
for (const { status, reason } of await Promise.allSettled(steps)) {
  if (status === 'fulfilled') continue;
  // esbuild has already printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
