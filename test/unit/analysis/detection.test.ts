import { expect, test } from 'vitest';
import { analyse } from '../../../shared/analysis/analyse';
import { sourceOf } from '../../../shared/properties/source';
import { diagnosticsOf, expand } from '../../support/fixtures';

const JDK = 'handlers=CH ¶ .level=INFO';
const JBOSS = 'logger.handlers=C ¶ handler.C=org.jboss.logmanager.handlers.ConsoleHandler';

function runtimeOf(text: string, options) {
  const analysis = analyse(sourceOf(expand(text)), options);
  return analysis.kind === 'configuration' ? `${analysis.runtime.id} ${analysis.reason}` : analysis.kind;
}

test.each([
  [JDK, '/app/logging.properties', 'jul from its keys'],
  ['', '/app/logging.properties', 'jul from its name'],
  [`${JDK} ¶ logger.level=FINE`, '/app/logging.properties', 'jul from its keys'],
  ['handlers=1a.org.apache.juli.FileHandler, CH', '/app/logging.properties', 'juli from its keys'],
  [JDK, '/opt/tomcat/conf/logging.properties', 'juli from its path'],
  [JDK, '/shop/WEB-INF/classes/logging.properties', 'juli from its path'],
  [JBOSS, '/app/trace.properties', 'jboss from its keys'],
  [JBOSS, '/opt/tomcat/conf/logging.properties', 'jboss from its keys'],
  ['', '/wildfly/standalone/configuration/logging.properties', 'jboss from its path'],
  ['handlers=org.glassfish.main.jul.handler.SimpleLogHandler', '/app/logging.properties', 'glassfish from its keys'],
  [JDK, '/payara/domains/domain1/config/logging.properties', 'glassfish from its path'],
  ['loggers=a ¶ logger.a.name=shop ¶ logger.a.level=debug', '/app/log4j2.properties', 'other'],
])('%s at %s is %s', (text, path, expected) => {
  expect(runtimeOf(text, { path })).toBe(expected);
});

test('a glob fixes the runtime, and one with ./ only at the top of the workspace', () => {
  const options = { root: '/app', settings: { files: { './logging.properties': 'jboss' } } };
  expect(runtimeOf(JDK, { ...options, path: '/app/logging.properties' })).toBe('jboss from your settings');
  expect(runtimeOf(JDK, { ...options, path: '/app/sub/logging.properties' })).toBe('jul from its keys');
});

test.each([
  [`${JBOSS} ¶ CH.level=ALL`, undefined, 'java.util.logging'],
  [`${JDK} ¶ CH.level=ALL ¶ ${JBOSS}`, undefined, 'JBoss'],
  ['handlers=1a.org.apache.juli.FileHandler', 'jul', 'Tomcat'],
])('%s is told that it mixes runtimes', (text, treatAs, other) => {
  const found = diagnosticsOf(expand(text), { treatAs }).filter(({ rule }) => rule === 'mixed-runtimes');
  expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(`written for ${other}`)]);
});
