import { setLevel } from '../../logging/edits';
import type { Fix } from '../../rules/rule';
import { jul } from '../jul';
import type { Runtime } from '../runtime';
import { configure } from './configure';
import { actionsAt } from './edits';
import type { JuliConfiguration } from './model';
import { RULES } from './rules';
import { SNIPPETS } from './snippets';

const MANAGER_CLASS = 'org.apache.juli.ClassLoaderLogManager';
const PREFIXED_HANDLER = /(?:^|,)\s*\d[\w-]*\.(?:[\w$]+\.)+\w*Handler\b/;

/** JULI's formatters also work under the JDK's manager, so naming one proves nothing. */
function claims(key: string, value: string): boolean {
  if (/(^|\.)handlers$/.test(key)) return PREFIXED_HANDLER.test(value) || /\borg\.apache\.juli\.\w*Handler/.test(value);
  return PREFIXED_HANDLER.test(key) || /^org\.apache\.juli\.\w*Handler\./.test(key) || value.includes('${classloader.');
}

export const juli: Runtime<JuliConfiguration> & { actionsAt(configuration: JuliConfiguration, offset: number): Fix[] } =
  {
    id: 'juli',
    title: 'Tomcat JULI',
    charset: 'iso-8859-1',
    readsJdkKeys: true,
    rules: RULES,
    snippets: SNIPPETS,
    isTypical: (key, value) => jul.isTypical(key, value) || claims(key, value),
    claims,
    isAtHome: (path) =>
      /(^|\/)(WEB-INF\/classes|[^/]*(tomcat|tomee|catalina)[^/]*\/conf)\/logging\.properties$/i.test(path),
    library: { managerClass: MANAGER_CLASS, group: 'org.apache.tomcat', artifact: 'tomcat-juli' },
    configure,
    setLevel,
    actionsAt,
    launchOptions: (path) => [`-Djava.util.logging.manager=${MANAGER_CLASS}`, ...jul.launchOptions(path)],
  };
