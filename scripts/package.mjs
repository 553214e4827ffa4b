// Packs what is built into logwright.vsix, or into the file given as the argument.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { main, root, SetupError, vsix } from './lib/shell.mjs';

/** VS Code's extension page follows only absolute addresses, and vsce needs a repository to make them. */
function withoutRelativeLinks(markdown) {
  return markdown.replace(/!\[[^\]]*\]\((?!https:)[^)]*\)/g, '').replace(/\[([^\]]*)\]\((?!\w+:|#)[^)]*\)/g, '$1');
}

/** Every string under `value` that is a path from the extension's root. */
function referencedFiles(value) {
  if (typeof value === 'string') return value.startsWith('./') ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(referencedFiles) : [];
}

async function stage(folder) {
  for (const file of await listFiles({ cwd: root, packageManager: PackageManager.None })) {
    cpSync(path.join(root, file), path.join(folder, file));
  }
  cpSync(path.join(root, '.vscodeignore'), path.join(folder, '.vscodeignore'));

  const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const missing = referencedFiles([manifest.main, './dist/server.js', manifest.contributes]).filter(
    (file) => !existsSync(path.join(folder, file)),
  );
  if (missing.length > 0) {
    throw new SetupError(`The package would lack ${missing.join(', ')}. Build first, and check .vscodeignore.`);
  }

  const readme = path.join(folder, 'README.md');
  if (manifest.repository === undefined && existsSync(readme)) {
    writeFileSync(readme, withoutRelativeLinks(readFileSync(readme, 'utf8')));
  }
}

await main(async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'logwright-package-'));
  try {
    await stage(folder);
    const packagePath = path.resolve(process.argv[2] ?? vsix);
    await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
