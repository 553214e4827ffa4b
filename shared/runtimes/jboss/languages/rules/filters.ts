import type { Setting } from '../../../../logging/keys';
import type { Configuration } from '../../../../logging/model';
import { FILTER_EXPRESSION, parseFilter, type ParsedFilter } from '../filter';
import type { Reading } from './readings';

export function filterSettings({ settings }: Configuration): Setting[] {
  return settings.filter(({ property: { type } }) => 'template' in type && type.template === FILTER_EXPRESSION);
}

export function filterIn({ document }: Configuration, { value, version }: Reading): ParsedFilter {
  return parseFilter(value.trim().text, version, (name) => !!document.get(`filter.${name}`));
}
