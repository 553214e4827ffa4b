import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Parser } from 'web-tree-sitter';

/** Imports tree-sitter only now, so that a server that meets no Java source never pays for it. */
export async function loadParser(): Promise<Parser> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init({ locateFile: () => locate('web-tree-sitter/web-tree-sitter.wasm') });
  const java = await Language.load(await readFile(locate('tree-sitter-java/tree-sitter-java.wasm')));
  return new Parser().setLanguage(java);
}

/** The build puts the file beside the bundle. Unbundled code finds it in its package. */
function locate(specifier: string): string {
  const shipped = join(__dirname, basename(specifier));
  return existsSync(shipped) ? shipped : createRequire(__filename).resolve(specifier);
}
