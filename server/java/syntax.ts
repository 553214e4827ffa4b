/** Small questions about nodes of tree-sitter's Java grammar. */
import type { Node } from 'web-tree-sitter';

const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t' }));

/** The named children, without comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.type.endsWith('_comment')) ?? [];
}

export function partOfType(node: Node | null | undefined, type: string): Node | undefined {
  return node?.namedChildren.find((child) => child.type === type);
}

export function textOf(node: Node, field: string): string {
  return node.childForFieldName(field)?.text ?? '';
}

export function argumentsOf(call: Node): Node[] {
  return partsOf(call.childForFieldName('arguments'));
}

export function hasModifier(declaration: Node, ...keywords: string[]): boolean {
  return partOfType(declaration, 'modifiers')?.children.some((child) => keywords.includes(child.type)) ?? false;
}

export function annotationsOf(declaration: Node): Node[] {
  return partsOf(partOfType(declaration, 'modifiers')).filter((child) => child.type.endsWith('annotation'));
}

export function elementOf(annotation: Node, name: string): Node | undefined {
  for (const element of argumentsOf(annotation)) {
    if (element.type !== 'element_value_pair') return name === 'value' ? element : undefined;
    if (textOf(element, 'key') === name) return element.childForFieldName('value') ?? undefined;
  }
  return undefined;
}

/** A type or a dotted name without its comments, annotations, type arguments and spaces. */
export function plainName(node: Node): string {
  const text = node.text.replace(/\/\*[^]*?\*\/|\/\/.*|@[\w.]+(\([^)]*\))?/g, '');
  let depth = 0;
  return text.replace(/[<>]|[^<>]+/g, (piece) => {
    if (piece === '<') depth++;
    else if (piece === '>') depth--;
    else if (depth === 0) return piece.replace(/\s/g, '');
    return '';
  });
}

/** The value of a string or character literal, or of a text block. */
export function literalText(literal: string): string {
  const body = literal.startsWith('"""') ? withoutIndentation(literal.slice(3, -3)) : literal.slice(1, -1);
  return body.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_escape, hex?: string, octal?: string, other: string = '') => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      return other === '\n' ? '' : (ESCAPES.get(other) ?? other);
    },
  );
}

function withoutIndentation(block: string): string {
  const lines = block.split(/\r?\n/).slice(1);
  const indentation = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indentation).trimEnd()).join('\n');
}
