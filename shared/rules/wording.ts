/** Phrases that many messages share. */
import { effectiveLevel, handlerLabel, ROOT } from '../logging/hierarchy';
import type { Owner, Setting } from '../logging/keys';
import type { Configuration } from '../logging/model';
import { excerpt } from '../text/prose';
import { simpleName } from '../text/java';

export function loggerPhrase(name: string): string {
  return name === ROOT ? 'the root logger' : excerpt(name);
}

export function ownerPhrase(owner: Owner): string {
  if (owner.kind === 'manager') return 'the log manager';
  return owner.kind === 'logger' ? loggerPhrase(owner.name) : excerpt(handlerLabel(owner));
}

/** What comes of the runtime refusing a setting's value, as a clause. */
export function consequenceOf(configuration: Configuration, { owner, property }: Setting): string {
  if (property.ifRefused) return property.ifRefused;
  const subject = ownerPhrase(owner);
  if (property.name === 'level') {
    const level = owner.kind === 'logger' ? effectiveLevel(configuration, owner.name).value.name : property.default;
    if (level) return `${subject} stays at ${level}`;
  }
  if (property.default === undefined) return 'the line has no effect';
  if (property.type.kind === 'class') return `${subject} falls back to ${simpleName(property.default)}`;
  return `${property.name} stays ${property.default} for ${subject}`;
}
