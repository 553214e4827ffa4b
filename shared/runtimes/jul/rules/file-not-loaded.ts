import type { Rule } from '../../../rules/rule';
import { createLoader } from './loader-class';

const ON_CLASS_PATH = /^.*\/(?:src\/(\w+)\/resources|(WEB-INF)\/classes)\/(.+)$/;
const JETTY = /jetty-(ee\d+-)?(maven-plugin|webapp|runner|server|servlets?)\b/;
/** These look for a configuration on the class path. */
const SERVER_THAT_LOOKS = /tomcat|tomee|jboss-logmanager|wildfly|quarkus/;
const WEB_APPLICATION = /servlet-api|(jakartaee|javaee)-(web-)?api|maven-war-plugin/;

export const fileNotLoaded: Rule = {
  name: 'file-not-loaded',
  severity: 'info',
  description:
    'A file among the resources, or in a web application for Jetty, that nothing in the project loads. Unlike Tomcat, the JDK does not look on the class path. The fix writes a class for `java.util.logging.config.class`.',
  example: {
    bad: 'handlers=java.util.logging.ConsoleHandler',
    good: '# logwright-disable file-not-loaded -- the start script names it\nhandlers=java.util.logging.ConsoleHandler',
    path: '/app/src/main/resources/logging.properties',
    project: {
      summary: 'this file in src/main/resources, and no code that loads it',
      classes: [{ name: 'shop.Main' }],
    },
  },
  *check({ document, dialect, environment: { path, project, systemProperties } }) {
    const [, sourceSet, webFolder, resource] = ON_CLASS_PATH.exec(path) ?? [];
    const [first] = document.entries;
    if (!project || !first || !resource) return;
    if (['file', 'class'].some((way) => systemProperties.has(`java.util.logging.config.${way}`))) return;

    const uses = (pattern: RegExp): boolean => project.dependencies().some((name) => pattern.test(name));
    if (uses(SERVER_THAT_LOOKS)) return;
    const onJetty = uses(JETTY);
    // Which server a web application will meet is otherwise unknown.
    if (!onJetty && (dialect.searchesClassPath || webFolder || uses(WEB_APPLICATION))) return;
    if (project.loadsConfiguration()) return;
    yield {
      span: first.key,
      message: `${onJetty ? 'Jetty' : 'The JDK'} does not look for this file on the class path, and nothing in the project loads it. Start the JVM with -Djava.util.logging.config.file, or load it from a class.`,
      // A class among the main sources cannot count on the resources of tests.
      fixes: () => (webFolder || sourceSet === 'main' ? createLoader(project, resource) : []),
    };
  },
};
