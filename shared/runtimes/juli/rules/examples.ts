import { JULI_FILE_HANDLER } from '../catalogue';

/** The handler in the rules' examples. */
export const DAILY = `1shop.${JULI_FILE_HANDLER}`;

/** A file that declares it, with these keys of its own. */
export function withDailyFile(...lines: string[]): string {
  return [`handlers=${DAILY}`, ...lines.map((line) => `${DAILY}.${line}`)].join('\n');
}
