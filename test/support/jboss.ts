import { expand } from './fixtures';

/** As `expand`, and `@Name` is the JBoss class of that name. */
export function jbossText(text: string) {
  const packages = { Handler: 'handlers', Formatter: 'formatters', Filter: 'filters', Manager: 'errormanager' };
  return expand(text).replace(
    /@(\w+(Handler|Formatter|Filter|Manager))/g,
    (_, name, kind) => `org.jboss.logmanager.${packages[kind]}.${name}`,
  );
}

export const FORMATTER = 'formatter.P=@PatternFormatter ¶ formatter.P.properties=pattern ¶ formatter.P.pattern=%m%n ¶ ';
export const CONSOLE = `${FORMATTER}handler.C=@ConsoleHandler ¶ handler.C.formatter=P ¶ `;
export const FILE = `${FORMATTER}handler.F=@FileHandler ¶ handler.F.formatter=P ¶ handler.F.fileName=out.log ¶ `;
