import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';

const NEVER_SOURCES = new Set(['node_modules', '.git', '.hg', '.svn', '.gradle', '.idea']);
/** `build` and `target` are also package names, so they count as output only beside a build file. */
const OUTPUT_FOLDERS = new Set(['target', 'build', 'out']);
const BUILD_FILE = /^(pom\.xml|build\.xml|(build|settings)\.gradle(\.kts)?)$/;

interface Folder {
  readonly path: string;
  /** The `.gitignore` files above it, nearest first, each with the way from there to here. */
  readonly ignores: readonly { readonly rules: Ignore; readonly prefix: string }[];
}

/**
 * The files below a folder whose names are wanted, in a stable order, without ignored files and build output.
 * Links to folders are not followed, so there are no loops.
 */
export function* walk(
  root: string,
  isWanted: (name: string) => boolean,
  onUnreadable: (path: string, error: unknown) => void,
): Iterable<string> {
  const pending: Folder[] = [{ path: root, ignores: [] }];
  for (let folder = pending.pop(); folder; folder = pending.pop()) {
    let children: Dirent[];
    let { ignores } = folder;
    try {
      children = readdirSync(folder.path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      if (children.some((child) => child.name === '.gitignore' && child.isFile())) {
        const rules = ignore({ allowRelativePaths: true }).add(readFileSync(join(folder.path, '.gitignore'), 'utf8'));
        ignores = [{ rules, prefix: '' }, ...ignores];
      }
    } catch (error) {
      onUnreadable(folder.path, error);
      continue;
    }

    const isBuilt = children.some(({ name }) => BUILD_FILE.test(name));
    const folders: Folder[] = [];
    for (const child of children) {
      const { name } = child;
      const path = join(folder.path, name);
      if (!child.isDirectory()) {
        if (isWanted(name) && !isIgnored(ignores, name) && isFile(child, path)) yield path;
      } else if (
        !NEVER_SOURCES.has(name) &&
        !(isBuilt && OUTPUT_FOLDERS.has(name)) &&
        !isIgnored(ignores, `${name}/`)
      ) {
        folders.push({ path, ignores: ignores.map(({ rules, prefix }) => ({ rules, prefix: `${prefix}${name}/` })) });
      }
    }
    for (const next of folders.reverse()) pending.push(next);
  }
}

function isIgnored(ignores: Folder['ignores'], name: string): boolean {
  for (const { rules, prefix } of ignores) {
    const { ignored, unignored } = rules.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function isFile(child: Dirent, path: string): boolean {
  try {
    return child.isSymbolicLink() ? statSync(path).isFile() : child.isFile();
  } catch {
    // A link that leads nowhere.
    return false;
  }
}
