import type { Setting } from '../../../../logging/keys';
import type { JBossConfiguration } from '../../configure';
import { FILTER_EXPRESSION, parseFilter, type ParsedFilter } from '../filter';
import type { Reading } from './readings';

export function filterSettings({ settings }: JBossConfiguration): Setting[] {
  return settings.filter(({ property: { type } }) => 'template' in type && type.template === FILTER_EXPRESSION);
}

export function filterIn({ document }: JBossConfiguration, { value, version }: Reading): ParsedFilter {
  return parseFilter(value.trim().text, version, (name) => !!document.get(`filter.${name}`));
}
