import type { Span } from '../../../text/span';
import type { Bundle, Member } from '../../model';

/** Where a remark about the whole file goes: on its first key. */
export function headOf({ document }: Bundle): Span {
  const first = document.entries.find(({ start }) => start > 0 || !document.source.bom);
  return first?.key ?? { start: 0, end: 0 };
}

export function nameOf({ path }: Member): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The file that this one translates, unless it is that file. */
export function originalOf({ family: { original }, path, locale }: Bundle): Member | undefined {
  return original?.path === path || !locale.suffix ? undefined : original;
}
