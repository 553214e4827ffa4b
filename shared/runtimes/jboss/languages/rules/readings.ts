/** Judging a value by each version that may read it. */
import type { Setting } from '../../../../logging/keys';
import type { Configuration } from '../../../../logging/model';
import type { Token } from '../../../../properties/token';
import type { Finding } from '../../../../rules/rule';
import { consequenceOf } from '../../../../rules/wording';
import { expand } from '../expression';
import type { Version } from '../fault';

export interface Reading {
  readonly version: Version;
  /** With its variables filled in. */
  readonly value: Token;
  /** What comes of this version refusing the value, as a clause. */
  readonly consequence: string;
}

/**
 * What `find` says of the value as it is written. Where the version is unknown and only one has a complaint, that is
 * info which names the version.
 */
export function findByVersion(
  configuration: Configuration,
  setting: Setting,
  find: (reading: Reading) => Finding[],
): Finding[] {
  const { version } = configuration.environment;
  const { value } = setting.entry;
  const consequence = consequenceOf(configuration, setting);
  if (version !== undefined) return find({ version: version < 3 ? 2 : 3, value, consequence });

  const [older, newer] = [find({ version: 2, value, consequence }), find({ version: 3, value, consequence })];
  if (older.length > 0 === newer.length > 0) return newer;
  const only = older.length > 0 ? 2 : 3;
  return find({ version: only, value, consequence: 'the value is refused' }).map((finding) => ({
    ...finding,
    severity: 'info',
    message: `On JBoss LogManager ${only} only: ${finding.message}`,
  }));
}

/** As `findByVersion`, with variables filled in. A value that depends on something unknown has no findings. */
export function findInValue(
  configuration: Configuration,
  setting: Setting,
  find: (reading: Reading) => Finding[],
): Finding[] {
  const { systemProperties, isComplete } = configuration.environment;
  return findByVersion(configuration, setting, (reading) => {
    const { value, version } = reading;
    const { text, isResolved, fault } = expand(value, version, systemProperties);
    if (fault || !(isResolved || isComplete)) return [];
    const written = [value, value.trim()].find((candidate) => candidate.text === text);
    if (written) return find({ ...reading, value: written });
    // Each part of such a text stands for the whole value, which a fix would wipe out.
    return find({ ...reading, value: value.withText(text) }).map((finding) => ({ ...finding, fixes: () => [] }));
  });
}

/** The settings in which the runtime fills in variables: all but class names and lists. */
export function expandedSettings({ settings }: Configuration): Setting[] {
  return settings.filter(
    ({ entry, property: { type } }) =>
      entry.value.text.includes('$') && type.kind !== 'class' && !(type.kind === 'reference' && type.isList),
  );
}
