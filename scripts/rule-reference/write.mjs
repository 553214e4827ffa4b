// Writes docs/rules.md from the rules' own descriptions and examples.
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/shell.mjs';

const { outputFiles } = await build({
  entryPoints: [path.join(root, 'scripts', 'rule-reference', 'page.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});
const { ruleReference } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
);
await writeFile(path.join(root, 'docs', 'rules.md'), ruleReference());
