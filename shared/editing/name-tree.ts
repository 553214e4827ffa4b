import { parentName, ROOT } from '../logging/hierarchy';
import { excerpt } from '../text/prose';
import { loggerLabel } from './loggers';

/** Loggers below this depth are listed side by side, since JSON and tree views walk a tree by recursion. */
const DEEPEST = 64;

/**
 * Puts each logger under its closest ancestor among them, in the order of their names, and returns the root.
 * A node's `children` are filled in after it is made.
 */
export function treeOfNames<Node>(
  names: Iterable<string>,
  nodeOf: (name: string, label: string, children: readonly Node[]) => Node,
): Node {
  const trunk = { name: ROOT, depth: 0, children: [] as Node[] };
  const branches = new Map([[ROOT, trunk]]);
  // A name sorts after its ancestors' names, so their branches are there when it comes.
  for (const name of [...names].sort()) {
    if (name === ROOT) continue;
    let parent: typeof trunk | undefined;
    for (let ancestor = name; !parent; parent = branches.get(ancestor)) ancestor = parentName(ancestor);
    const branch = { name, depth: parent.depth + 1, children: [] };
    const relativeName = parent === trunk ? name : name.slice(parent.name.length + 1);
    parent.children.push(nodeOf(name, excerpt(relativeName || name), branch.children));
    branches.set(name, branch.depth < DEEPEST ? branch : parent);
  }
  return nodeOf(ROOT, loggerLabel(ROOT), trunk.children);
}
