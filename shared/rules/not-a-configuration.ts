import type { PropertiesDocument } from '../properties/document';
import type { Rule } from './rule';

export const notAConfiguration: Rule<{ document: PropertiesDocument; looksLike: string | undefined }> = {
  name: 'not-a-configuration',
  severity: 'info',
  description:
    'A file named `logging.properties` whose content is for Log4j, Spring Boot, Python or something else. Logwright says so once and checks nothing in it. The `logwright.files` setting overrules this.',
  example: { bad: 'log4j.rootLogger=INFO, stdout', good: 'handlers=java.util.logging.ConsoleHandler' },
  *check({ document, looksLike }) {
    if (looksLike === undefined) return;
    yield {
      span: document.entries[0]?.key ?? { start: 0, end: 0 },
      message: `This looks like a file for ${looksLike}, not for java.util.logging, so Logwright does not check it.`,
    };
  },
};
