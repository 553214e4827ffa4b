import type { Diversion } from '../../shared/project/facts';

/** As much of a library as tells whether it takes records elsewhere. */
interface Contents {
  readonly path: string;
  has(name: string): boolean;
  resource(name: string): Uint8Array | undefined;
}

export const LOGGER_FINDER_SERVICE = 'META-INF/services/java.lang.System$LoggerFinder';

const FINDER_NAMES = new Map([
  ['org.apache.logging.log4j.jpl.Log4jSystemLoggerFinder', 'log4j-jpl'],
  ['org.slf4j.jdk.platform.logging.SLF4JSystemLoggerFinder', 'slf4j-jdk-platform-logging'],
]);

/** It hands System.Logger's records to java.util.logging, as the JDK's own does. */
const FINDER_THAT_KEEPS_RECORDS = 'org.jboss.logmanager.JBossLoggerFinder';

/** These do nothing until a system property, a configuration or code names their class. */
const DORMANT = [
  { name: 'log4j-jul', kind: 'log-manager', className: 'org.apache.logging.log4j.jul.LogManager' },
  { name: 'jul-to-slf4j', kind: 'bridge', className: 'org.slf4j.bridge.SLF4JBridgeHandler' },
] as const;

export function diversionsIn(library: Contents): Diversion[] {
  const { path } = library;
  const dormant = DORMANT.filter(({ className }) => library.has(className));
  return [
    ...findersIn(new TextDecoder().decode(library.resource(LOGGER_FINDER_SERVICE)), path),
    ...dormant.map(({ name, kind }) => ({ name, kind, isActive: false, path })),
  ];
}

/** The providers that the text of a service file names. */
export function findersIn(service: string, path: string): Diversion[] {
  return service
    .split(/[\r\n]/)
    .map((line) => line.replace(/#.*/, '').trim())
    .filter((provider) => provider && provider !== FINDER_THAT_KEEPS_RECORDS)
    .map((provider) => ({ name: FINDER_NAMES.get(provider) ?? provider, kind: 'logger-finder', isActive: true, path }));
}
