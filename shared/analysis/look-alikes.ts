import type { Entry } from '../properties/parse';

/** Other logging systems whose files are also called `logging.properties`, each with keys that give it away. */
const LOOK_ALIKES: readonly (readonly [name: string, key: RegExp])[] = [
  ['Python’s logging module', /^\[(loggers|handlers|formatters|logger_\w+)\]$/],
  ['Log4j 1', /^log4j\./],
  ['Log4j 2', /^(appenders?|rootLogger)(\.|$)|^logger\.[^.]+\.name$/],
  ['Spring Boot', /^(logging\.(level|file|pattern|config|group|logback|path|charset)|spring)(\.|$)/],
  ['Jetty’s own logger', /^org\.eclipse\.jetty\.(LEVEL|util\.log\.class|logging\.)/],
  ['SLF4J’s simple logger', /^org\.slf4j\.simpleLogger\./],
  ['Commons Logging', /^org\.apache\.commons\.logging\.Log(Factory)?$/],
  ['Quarkus', /^quarkus\.log\./],
  ['tinylog', /^(tinylog\.|writer\w*(\.|$))/],
];

export function lookAlikeOf(entries: readonly Entry[]): string | undefined {
  return LOOK_ALIKES.find(([, pattern]) => entries.some(({ key }) => pattern.test(key.text)))?.[0];
}
