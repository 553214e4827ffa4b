import type { LiveLoggerNode } from '../../shared/protocol';

/** `logger` is named as in the commands' arguments, so a row serves as one. */
export interface LiveRow {
  readonly logger: string;
  readonly node: LiveLoggerNode;
}

export function liveRow(node: LiveLoggerNode): LiveRow {
  return { logger: node.name, node };
}

export function childRows({ node }: LiveRow): LiveRow[] {
  return node.children.toSorted(programFirst).map(liveRow);
}

/** Attaching alone brings dozens of the JDK's own loggers, which would push the program's out of sight. */
export function programFirst(a: LiveLoggerNode, b: LiveLoggerNode): number {
  return Number(isOfJdk(a)) - Number(isOfJdk(b));
}

export function isOfJdk({ name }: LiveLoggerNode): boolean {
  return /^(?:global$|(?:java|javax|jdk|sun|com\.sun)(?:\.|$))/.test(name);
}

/** The loggers and packages that pass a test, each before its descendants. */
export function findLoggers(root: LiveLoggerNode, test: (node: LiveLoggerNode) => boolean): LiveLoggerNode[] {
  const found: LiveLoggerNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) found.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** A package without a logger stands for the loggers below it. */
function holdsFor(node: LiveLoggerNode, test: (node: LiveLoggerNode) => boolean): boolean {
  return node.exists ? test(node) : findLoggers(node, test).length > 0;
}

export function canRestore(node: LiveLoggerNode): boolean {
  return holdsFor(node, ({ atAttach }) => atAttach !== null);
}

/** The root has nothing to inherit from. */
export function canInherit(node: LiveLoggerNode): boolean {
  return node.name !== '' && holdsFor(node, ({ level }) => level !== null);
}
