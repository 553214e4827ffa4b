/** The classes that a file declares and that can be named from outside. */
import type { Node } from 'web-tree-sitter';
import type { JavaClass } from '../../shared/project/facts';
import { keysReadBy } from './keys';
import { constructorsOf, settersOf } from './members';
import { memberHas } from './outline';
import type { SourceFile } from './source-file';

const MAX_SUMMARY_SOURCE = 2000;

export function classesOf(file: SourceFile): JavaClass[] {
  const keys = keysReadBy(file);
  return [...file.outline.typesByName].map(([name, type]) => {
    const { node, scope, kind } = type;
    return {
      name,
      ...file.names.supertypesOf(type),
      kind,
      // To the JVM, a protected nested class is public.
      isPublic: memberHas(node, scope, 'public', 'protected'),
      isAbstract: kind === 'interface' || kind === 'annotation' || memberHas(node, scope, 'abstract'),
      constructors: constructorsOf(type, file),
      setters: settersOf(type, file),
      keys: keys.filter((key) => key.startsWith(`${name}.`)).map((key) => key.slice(name.length + 1)),
      summary: summaryOf(node),
      place: file.placeOf(node.childForFieldName('name') ?? node),
    };
  });
}

function summaryOf(declaration: Node): string | undefined {
  const comment = declaration.previousSibling;
  if (comment?.type !== 'block_comment' || !comment.text.startsWith('/**')) return undefined;
  const description = comment.text
    .slice(3, -2)
    .slice(0, MAX_SUMMARY_SOURCE)
    .replace(/^[ \t]*\*+/gm, '')
    .split(/^[ \t]*@\w|(?<=\w\W{0,9})<p>/im, 1)[0]
    ?.replace(/\{@(\w+)\s*([^}]*)\}|<\/?[a-z][^>]*>/gi, (_markup, tag?: string, content: string = '') =>
      tag?.startsWith('link') ? content.replace(/^[^\s(]+(\([^)]*\))?\s+(?=\S)|^#/, '').replace('#', '.') : content,
    )
    .replace(/\s+/g, ' ')
    .trim();
  return description ? description.split(/(?<=\.) /, 1)[0] : undefined;
}
