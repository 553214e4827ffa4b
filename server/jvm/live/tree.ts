import { loggerLabel } from '../../../shared/editing/loggers';
import { effectiveLevel, parentName, ROOT } from '../../../shared/logging/hierarchy';
import type { Configuration } from '../../../shared/logging/model';
import type { LiveLoggerNode } from '../../../shared/protocol';
import { excerpt } from '../../../shared/text/prose';
import { differsFromFile, effectiveIn, isSame, levelInFile, plain, type Levels } from './levels';

/** Loggers below this depth are listed side by side, since JSON and tree views walk a tree by recursion. */
const DEEPEST = 64;

/** The loggers, grouped by the packages in which their names part. */
export function liveTreeOf(levels: Levels, atAttach: Levels, file: Configuration | undefined): LiveLoggerNode {
  const nodeOf = (name: string, label: string, children: LiveLoggerNode[]): LiveLoggerNode => {
    const exists = levels.has(name);
    const [level, first] = [levels.get(name) ?? null, atAttach.get(name) ?? null];
    return {
      name,
      label,
      exists,
      level,
      effectiveLevel: effectiveIn(levels, name),
      atAttach: exists && !isSame(level, first) ? { level: first } : null,
      inFile:
        exists && file && differsFromFile(file, levels, name)
          ? { level: levelInFile(file, name), effectiveLevel: plain(effectiveLevel(file, name).value) }
          : null,
      children,
    };
  };

  const trunk = { name: ROOT, depth: 0, children: [] as LiveLoggerNode[] };
  const branches = new Map([[ROOT, trunk]]);
  // A name sorts after its ancestors' names, so their branches are there when it comes.
  for (const name of [...withPackages(levels.keys())].filter((name) => name !== ROOT).sort()) {
    let ancestor = parentName(name);
    while (!branches.has(ancestor)) ancestor = parentName(ancestor);
    const parent = branches.get(ancestor) ?? trunk;
    const branch = { name, depth: parent.depth + 1, children: [] };
    const label = name.slice(parent === trunk ? 0 : parent.name.length + 1) || name;
    parent.children.push(nodeOf(name, excerpt(label), branch.children));
    branches.set(name, branch.depth < DEEPEST ? branch : parent);
  }
  return nodeOf(ROOT, loggerLabel(ROOT), trunk.children);
}

function withPackages(loggers: Iterable<string>): Set<string> {
  const names = new Set(loggers);
  const seen = new Set([ROOT]);
  for (const logger of [...names].sort()) {
    let name = logger;
    for (; !seen.has(name); name = parentName(name)) seen.add(name);
    // Here its path meets that of another logger.
    names.add(name);
  }
  return names;
}
