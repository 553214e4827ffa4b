import { ROOT } from '../logging/hierarchy';
import { excerpt } from '../text/prose';
import { loggerLabel } from './loggers';

/** Loggers below this depth are listed side by side, since JSON and tree views walk a tree by recursion. */
const DEEPEST = 64;

interface Branch<Node> {
  readonly name: string;
  readonly depth: number;
  readonly children: Node[];
}

/**
 * Puts each logger under its closest ancestor among them, in the order of their names, and returns the root.
 * A node's `children` are filled in after it is made.
 */
export function treeOfNames<Node>(
  names: Iterable<string>,
  nodeOf: (name: string, label: string, children: readonly Node[]) => Node,
): Node {
  const trunk: Branch<Node> = { name: ROOT, depth: 0, children: [] };
  // The names that start with one name sort right after it, so only the prefixes of the last one can be ancestors.
  const prefixes = [trunk];
  for (const name of Array.from(names).sort()) {
    if (name === ROOT) continue;
    while (!name.startsWith(prefixes.at(-1)?.name ?? ROOT)) prefixes.pop();
    const parent = prefixes.findLast((branch) => name[branch.name.length] === '.') ?? trunk;
    const children: Node[] = [];
    const relativeName = parent === trunk ? name : name.slice(parent.name.length + 1);
    parent.children.push(nodeOf(name, excerpt(relativeName || name), children));
    if (parent.depth + 1 < DEEPEST) prefixes.push({ name, depth: parent.depth + 1, children });
  }
  return nodeOf(ROOT, loggerLabel(ROOT), trunk.children);
}
