import type * as Xml from '@rgrove/parse-xml';

export type Element = Xml.XmlElement;

/** The root element. Throws at malformed XML. */
export function parseXml(text: string): Element | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on first use, to keep start-up cheap.
  const xml = require('@rgrove/parse-xml') as typeof Xml;
  // Maven also accepts HTML's entities, which old poms use in people's names.
  return xml.parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root ?? undefined;
}

/** The elements at a path of names below another. `*` stands for any name. */
export function elementsAt(parent: Element | undefined, path: string): Element[] {
  let found = parent ? [parent] : [];
  for (const name of path.split('/')) {
    found = found
      .flatMap(({ children }) => children)
      .filter((node): node is Element => node.type === 'element' && (name === '*' || (node as Element).name === name));
  }
  return found;
}

/** Undefined when it is missing or empty. */
export function textAt(parent: Element | undefined, path: string): string | undefined {
  const text = elementsAt(parent, path)[0]?.text.trim();
  return text === '' ? undefined : text;
}
