/** The files that GlassFishLogHandler writes. */
import { formatDateTime } from '../../formats/date-output';
import { zoned } from '../../formats/time';
import type { Configuration } from '../../logging/model';
import type { LogFiles } from '../../logging/publishing';
import type { Moment } from '../../logging/record';
import { count } from '../../text/prose';
import { KeysInForce } from './keys-in-force';
import { LOG_FILE, LOG_HANDLER } from './modern';

const MEGABYTE = 1_000_000;
const ARCHIVE_SUFFIX = "_yyyy-MM-dd'T'HH-mm-ss";

export function serverLogFiles(configuration: Configuration, now: Moment): LogFiles | undefined {
  const setting = configuration.settingOf(LOG_HANDLER, LOG_FILE.name);
  const current = setting && LOG_FILE.type.parse((setting.value ?? setting.entry.value).text);
  if (!setting || !current) return undefined;

  const keys = new KeysInForce(configuration, LOG_HANDLER);
  const megabytes = keys.number('rotation.limit.megabytes');
  const minutes = keys.number('rotation.limit.minutes');
  const interval = minutes > 0 ? `every ${count(minutes, 'minute')} or ` : '';
  const when = `${keys.isOn('rotation.rollOnDateChange') ? 'at midnight or ' : interval}at ${megabytes} MB`;
  // It looks for old files in the path's folder, so with a bare name it finds none to delete.
  const isBareName = !!setting.value && !/[/\\]/.test(current);
  const kept = isBareName ? 0 : keys.number('rotation.maxArchiveFiles');
  const suffix = `${formatDateTime(ARCHIVE_SUFFIX, zoned(now)) ?? ''}${keys.isOn('rotation.compress') ? '.gz' : ''}`;
  const keeps = `keeps ${kept > 0 ? count(kept, 'old file') : 'all old files'}`;
  return {
    current,
    isExact: !!setting.value,
    older: [current + suffix],
    rotation: keys.unknown
      ? `rotates in a way that depends on ${keys.unknown}`
      : `rotates ${when} and ${keeps}${isBareName ? ', because its path names no folder' : ''}`,
    mostBytes: kept > 0 && !keys.unknown ? (kept + 1) * megabytes * MEGABYTE : undefined,
    createsFolder: true,
  };
}
