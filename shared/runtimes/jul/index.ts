import { setLevel } from '../../logging/edits';
import { KEY_RULES, PROJECT_RULES, ROUTING_RULES, SYNTAX_RULES, VALUE_RULES } from '../../rules';
import { unusedKey } from '../../rules/keys/unused-key';
import type { Launcher, Library, Runtime } from '../runtime';
import { configure } from './configure';
import { CLASS_KEY_RULES, JDK_CLASS_RULES } from './rules';
import { dotHandlers } from './rules/dot-handlers';
import { fileNotLoaded } from './rules/file-not-loaded';
import { ineffectiveSetting } from './rules/ineffective-setting';
import { misplacedKey } from './rules/misplaced-key';
import { PUBLISHING } from './publishing';
import { SNIPPETS } from './snippets';

export const JDK_LAUNCHER: Launcher = { options: (path) => [`-Djava.util.logging.config.file=${path}`] };

/** For a log manager from a jar. Unless told otherwise, it finds the file as the JDK's does. */
export function launcherWith(library: Library, locate: Launcher = JDK_LAUNCHER): Launcher {
  return {
    library,
    options: (path) => [`-Djava.util.logging.manager=${library.managerClass}`, ...locate.options(path)],
  };
}

export const jul: Runtime = {
  id: 'jul',
  title: 'java.util.logging',
  charset: 'iso-8859-1',
  rules: [
    ...SYNTAX_RULES,
    ...VALUE_RULES,
    ...CLASS_KEY_RULES,
    ...KEY_RULES,
    misplacedKey,
    unusedKey,
    ...ROUTING_RULES,
    ...JDK_CLASS_RULES,
    dotHandlers,
    ineffectiveSetting,
    ...PROJECT_RULES,
    fileNotLoaded,
  ],
  publishing: PUBLISHING,
  snippets: SNIPPETS,
  isTypical: (key, value) =>
    key === '.level' ||
    /^java\.util\.logging\.[A-Z]/.test(key) ||
    (/(^|\.)handlers$/.test(key) && /^[\w.]+\.\w*Handler\b/.test(value)),
  claims: () => false,
  configure,
  setLevel,
  launcher: () => JDK_LAUNCHER,
};
