import type { Configuration } from '../../logging/model';
import type { ClassReference } from '../../logging/settings';
import { escapeText, removeItem, removeLines } from '../../properties/edits';
import { replace } from '../../text/span';
import { unsafeFix, type Fix } from '../rule';

export function changeClass({ name, setting }: ClassReference, className: string, sure: boolean): Fix {
  const safe = sure && setting.value.text === setting.entry.value.text;
  return { title: `Change to ${className}`, safe, edits: [replace(name, escapeText(className))] };
}

/** For a class with no obvious replacement: the two most usual ones of the right kind, or none at all. */
export function alternatives({ dialect, document }: Configuration, reference: ClassReference): Fix[] {
  const { setting, name } = reference;
  const { type } = setting.property;
  const names = type.names(setting.value);
  // An item may be more than its class name, as with Tomcat's prefixes.
  const items = names.map((item) => setting.value.matches(/[^,\s]+/g).find(({ end }) => end === item.end) ?? item);
  const item = items.find(({ end }) => end === name.end) ?? name;
  const usual = dialect.catalogue.usable(type.of).slice(0, 2);
  return [
    ...usual.map((info) => changeClass(reference, info.name, false)),
    unsafeFix('Remove it', names.length > 1 ? removeItem(items, item) : removeLines(document, setting.entry)),
  ];
}
