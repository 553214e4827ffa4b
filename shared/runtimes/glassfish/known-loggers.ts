import type { KnownLogger } from '../../logging/model';

/** Below `jakarta.enterprise`, or `javax.enterprise` in the older servers. */
const SUBSYSTEMS = {
  system: 'The server itself: the parent of its core, containers and tools.',
  'system.core': 'Start-up, shutdown and the life cycle of applications.',
  'system.core.classloading': 'The class loaders of applications.',
  'system.core.config': 'Reading and changing `domain.xml`.',
  'system.core.security': 'Realms, logins and permission checks.',
  'system.core.transaction': 'The transaction service and its recovery.',
  'system.container.ejb': 'The container of enterprise beans, with their timers and pools.',
  'system.container.ejb.mdb': 'Message-driven beans.',
  'system.container.web': 'The web container.',
  'system.tools.admin': 'Administration commands.',
  'system.tools.deployment': 'Deploying and undeploying applications.',
  'system.tools.deployment.dol': 'Reading deployment descriptors and annotations.',
  'resource.corba': 'The ORB behind remote enterprise beans.',
  'resource.javamail': 'Mail sessions.',
  'resource.jms': 'Messaging and its broker.',
  'resource.jta': 'Beginning, committing and rolling back transactions.',
  'resource.resourceadapter': 'Connectors and connection pools, those of JDBC among them.',
  'resource.sqltrace': 'JDBC calls at FINE, for pools that have SQL tracing on.',
  'resource.webcontainer.jsf': 'Faces: its life cycle, views and configuration.',
  web: 'Web modules, virtual servers and HTTP listeners.',
};

const LIBRARIES = {
  'org.apache.catalina': 'The servlet engine.',
  'org.eclipse.persistence.session': 'EclipseLink, with its SQL at FINE.',
  'org.glassfish.admingui': 'The administration console.',
  'org.glassfish.grizzly': 'Network connections and HTTP.',
  'org.glassfish.jersey': 'REST resources and clients.',
  'org.glassfish.naming': 'JNDI look-ups.',
  'org.glassfish.wasp': 'Compiling and running JSP pages.',
  'org.jboss.weld': 'CDI: finding and injecting beans.',
  'org.jvnet.hk2.osgiadapter': 'Loading the server’s modules.',
};

function listed(summaries: Record<string, string>, prefix = ''): KnownLogger[] {
  return Object.entries(summaries).map(([name, summary]) => ({ name: prefix + name, summary }));
}

export const MODERN_LOGGERS: readonly KnownLogger[] = [
  ...listed(SUBSYSTEMS, 'jakarta.enterprise.'),
  ...listed({
    'jakarta.enterprise.logging.stdout': '`System.out` at INFO, while the standard streams are redirected.',
    'jakarta.enterprise.logging.stderr': '`System.err` at SEVERE, while the standard streams are redirected.',
    ...LIBRARIES,
  }),
];

export const CLASSIC_LOGGERS: readonly KnownLogger[] = [
  ...listed(SUBSYSTEMS, 'javax.enterprise.'),
  ...listed({
    ...LIBRARIES,
    'com.hazelcast': 'Payara’s data grid.',
    'fish.payara': 'Payara’s own services, such as health checks and MicroProfile.',
    PayaraMicro: 'The start-up of Payara Micro.',
    ShoalLogger: 'Group management in a cluster.',
  }),
];
