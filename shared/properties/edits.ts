/** Edits that keep a file's order, comments, separators and line ends. What they write is ASCII, so any encoding holds it. */
import { insert, remove, replace, type Edit, type Span } from '../text/span';
import type { PropertiesDocument } from './document';
import type { Entry } from './parse';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f', '\\': '\\' };

export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** For text inside a value, where a leading space needs no care. */
export function escapeText(text: string): string {
  return text.replace(/[^ -[\]-~]/g, (unit) =>
    SHORT_ESCAPES[unit] ? `\\${SHORT_ESCAPES[unit]}` : unicodeEscape(unit),
  );
}

export function escapeValue(value: string): string {
  return escapeText(value).replace(/^[ =:]/, '\\$&');
}

export function escapeKey(key: string): string {
  return escapeText(key).replace(/[ :=]|^[#!]/g, '\\$&');
}

export function lineEndOf(document: PropertiesDocument): string {
  return /\r\n?|\n/.exec(document.text)?.[0] ?? '\n';
}

/** The separator that an entry uses, without any padding that aligns it. */
export function separatorOf(document: PropertiesDocument, entry: Entry | undefined): string {
  const written = entry ? document.written({ start: entry.key.end, end: entry.value.start }) : '';
  return /^[ \t]*[=:][ \t]*$/.test(written) ? written.replace(/[ \t]+/g, ' ') : '=';
}

export function setValue(document: PropertiesDocument, entry: Entry, value: string): Edit {
  const separator = entry.value.start === entry.key.end ? '=' : '';
  const padding = /^ +=$/.test(document.written({ start: entry.key.end, end: entry.end })) ? ' ' : '';
  return replace(entry.value, separator + padding + escapeValue(value));
}

/** Adds entries on new lines after `neighbour`, or after the last entry, in its style. */
export function addEntries(
  document: PropertiesDocument,
  pairs: readonly (readonly [key: string, value: string])[],
  neighbour: Entry | undefined = document.entries.at(-1),
): Edit {
  const lineEnd = lineEndOf(document);
  const separator = separatorOf(document, neighbour);
  const lines = pairs.map(([key, value]) => escapeKey(key) + separator + escapeValue(value)).join(lineEnd);
  if (!neighbour) {
    const opening = /[^\r\n]$/.test(document.text.slice(-1)) ? lineEnd : '';
    return insert(document.text.length, opening + lines + lineEnd);
  }
  // A backslash at the end of the file would swallow the next line, unless a blank one comes between.
  const dangling = /\\\r?$/.test(document.written({ start: neighbour.value.end, end: neighbour.end }));
  return insert(neighbour.end, lineEnd.repeat(dangling ? 2 : 1) + lines);
}

/** Changes the key's entry, or adds one beside the entry whose key is most like it. */
export function setEntry(document: PropertiesDocument, key: string, value: string): Edit {
  const entry = document.get(key);
  return entry ? setValue(document, entry, value) : addEntries(document, [[key, value]], nearestKin(document, key));
}

/** The last entry that shares the most leading segments with the key, or else the last with the same ending. */
function nearestKin({ entries }: PropertiesDocument, key: string): Entry | undefined {
  const ending = key.slice(key.lastIndexOf('.'));
  const segments = key.split('.', 16);
  for (let shared = segments.length - 1; shared > 0; shared--) {
    const prefix = `${segments.slice(0, shared).join('.')}.`;
    const kin = entries.findLast((entry) => entry.key.text.startsWith(prefix));
    if (kin) return kin;
  }
  return entries.findLast((entry) => entry.key.text.endsWith(ending));
}

/** Removes an entry or a comment with its indentation and its line end. */
export function removeLines({ lines }: PropertiesDocument, span: Span): Edit {
  return remove({ start: lines.startOf(lines.lineAt(span.start)), end: lines.startOf(lines.lineAt(span.end) + 1) });
}

/** Removes every entry of a key, since an earlier one would take over from the last. */
export function removeKey(document: PropertiesDocument, key: string): Edit[] {
  return document.entries.filter((entry) => entry.key.text === key).map((entry) => removeLines(document, entry));
}

/** Puts a line above the one where `span` starts, with the same indentation. */
export function addLineAbove(document: PropertiesDocument, span: Span, line: string): Edit {
  const start = document.lines.startOf(document.lines.lineAt(span.start));
  const indentation = /^[ \t]*/.exec(document.written({ start, end: span.start }))?.[0] ?? '';
  return insert(start, indentation + line + lineEndOf(document));
}

/** Removes one of a list's items with the separator that joins it to a neighbour. */
export function removeItem(items: readonly Span[], item: Span): Edit {
  const index = items.findIndex(({ start }) => start === item.start);
  const [before, after] = [items[index - 1], items[index + 1]];
  return remove(before ? { start: before.end, end: item.end } : { start: item.start, end: after?.start ?? item.end });
}
