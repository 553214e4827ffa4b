import { treeOfNames } from '../../../shared/editing/name-tree';
import { effectiveLevel, parentName, ROOT } from '../../../shared/logging/hierarchy';
import type { Configuration } from '../../../shared/logging/model';
import type { LiveLoggerNode } from '../../../shared/protocol';
import { differsFromFile, effectiveIn, isSame, levelInFile, plain, type Levels } from './levels';

/** The loggers, grouped by the packages in which their names part. */
export function liveTreeOf(levels: Levels, atAttach: Levels, file: Configuration | undefined): LiveLoggerNode {
  return treeOfNames<LiveLoggerNode>(withPackages(levels.keys()), (name, label, children) => {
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
  });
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
