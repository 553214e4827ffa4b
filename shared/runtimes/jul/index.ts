import { setLevel } from '../../logging/edits';
import { COMMON_RULES } from '../../rules';
import type { Runtime } from '../runtime';
import { configure } from './configure';
import { JUL_RULES } from './rules';
import { SNIPPETS } from './snippets';

export const jul: Runtime = {
  id: 'jul',
  title: 'java.util.logging',
  charset: 'iso-8859-1',
  rules: [...COMMON_RULES, ...JUL_RULES],
  snippets: SNIPPETS,
  isTypical: (key, value) =>
    key === '.level' ||
    /^java\.util\.logging\.[A-Z]/.test(key) ||
    (/(^|\.)handlers$/.test(key) && /^[\w.]+\.\w*Handler\b/.test(value)),
  configure,
  setLevel,
  launchOptions: (path) => [`-Djava.util.logging.config.file=${path}`],
};
