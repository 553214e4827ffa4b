import type { KnownLogger } from './model';

/** The JDK's own loggers. They write through java.util.logging unless a `System.LoggerFinder` takes them elsewhere. */
export const PLATFORM_LOGGERS: readonly KnownLogger[] = Object.entries({
  'sun.net.www.protocol.http.HttpURLConnection':
    'The headers that `HttpURLConnection` sends and gets at `FINE`, and its proxies and authentication at `FINEST`.',
  'jdk.httpclient.HttpClient':
    'What `java.net.http.HttpClient` does, at `INFO`. The system property `jdk.httpclient.HttpClient.log` must name the topics, such as `requests,headers`.',
  'jdk.event.security': 'TLS handshakes, certificates and changes to security properties, at `FINE`.',
  'javax.net.ssl': 'TLS in detail, if the system property `javax.net.debug` is set and empty.',
  'java.io.serialization': 'What deserialization filters reject at `FINE`, and all that they decide at `FINER`.',
  'java.lang.Runtime': 'Who called `System.exit`, with a stack trace, at `FINE`. From JDK 21.',
  'java.lang.ProcessBuilder': 'Each process that is started at `FINE`, with its arguments at `FINER`. From JDK 21.',
  'java.net.CookieManager': 'Cookies that are refused as invalid.',
  'java.util.Currency': 'Entries of `currency.properties` that are ignored.',
  'com.sun.net.httpserver': 'The requests and connections of the JDK’s HTTP server.',
  'sun.net.ftp.FtpClient': 'The commands and replies behind `ftp:` URLs.',
  'javax.management.mbeanserver': 'Registering MBeans, and calls to them.',
  'javax.management.remote.rmi': 'JMX connections over RMI.',
  'javax.management.monitor': 'JMX’s counter, gauge and string monitors.',
  'javax.management.timer': 'JMX’s timer service.',
  'sun.rmi.client.call': 'Outgoing RMI calls and their exceptions.',
  'sun.rmi.server.call': 'Incoming RMI calls and their exceptions.',
  'sun.rmi.dgc': 'The leases of RMI’s distributed garbage collector.',
  'sun.rmi.loader': 'The classes that RMI loads.',
  'sun.rmi.transport.tcp': 'RMI’s sockets and connections.',
}).map(([name, summary]) => ({ name, summary }));
