import { sep } from 'node:path';

/** Whether a path lies strictly below a folder. Both are absolute. */
export function isInside(path: string, folder: string): boolean {
  return (
    path.length > folder.length && path.startsWith(folder) && (folder.endsWith(sep) || path[folder.length] === sep)
  );
}
