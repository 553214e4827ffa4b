import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.PlatformLoggingMXBean;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.rmi.server.RMISocketFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;

/**
 * Reads and sets the levels of the JVM whose process id is the argument. Attaching may send a signal, so the caller
 * must have made sure that the process is a JVM that allows it.
 *
 * <p>Requests and answers are lines of URL-encoded fields between tabs. An answer starts with "ok" or with the kind of
 * failure. The first comes unasked, when the helper is ready. It ends with its input, or with the JVM.
 */
final class LiveLoggers {
  private final String pid;
  private JMXConnector connector;
  private PlatformLoggingMXBean logging;

  private LiveLoggers(String pid) {
    this.pid = pid;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    String pid = args[0];
    ProcessHandle.of(Long.parseLong(pid)).ifPresent(jvm -> jvm.onExit().thenRun(() -> System.exit(0)));
    RMISocketFactory.setSocketFactory(new Loopback());

    // A JVM that does not answer blocks the worker, and the end of the input must still be seen.
    ExecutorService worker = Executors.newSingleThreadExecutor();
    LiveLoggers helper = new LiveLoggers(pid);
    answer(List::of);
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(line -> worker.execute(() -> answer(() -> helper.serve(fieldsOf(line)))));
    worker.submit(helper::detach);
    worker.shutdown();
    worker.awaitTermination(1, TimeUnit.SECONDS);
    System.exit(0);
  }

  /** Answers with the values of some system properties, which are empty when not set. */
  private List<String> attach(List<String> names) throws IOException, AttachNotSupportedException {
    VirtualMachine jvm = VirtualMachine.attach(pid);
    try {
      connector = JMXConnectorFactory.connect(new JMXServiceURL(jvm.startLocalManagementAgent()));
      logging = ManagementFactory.getPlatformMXBean(connector.getMBeanServerConnection(), PlatformLoggingMXBean.class);
      Properties properties = jvm.getSystemProperties();
      return names.stream().map(name -> properties.getProperty(name, "")).collect(Collectors.toList());
    } finally {
      jvm.detach();
    }
  }

  private Void detach() throws IOException {
    if (connector != null) connector.close();
    return null;
  }

  private List<String> serve(List<String> request) throws IOException, AttachNotSupportedException {
    switch (request.get(0)) {
      case "attach":
        return attach(request.subList(1, request.size()));
      case "set":
        return set(request.get(1), request.get(2));
      default:
        return levels();
    }
  }

  /** Answers with each logger's name and level, which is empty when it inherits. */
  private List<String> levels() {
    List<String> fields = new ArrayList<>();
    for (String name : logging.getLoggerNames()) {
      String level = logging.getLoggerLevel(name);
      // Null for a logger that has been collected since it was listed.
      if (level != null) fields.addAll(List.of(name, level));
    }
    return fields;
  }

  private List<String> set(String logger, String level) {
    try {
      logging.setLoggerLevel(logger, level.isEmpty() ? null : level);
    } catch (IllegalArgumentException refusal) {
      // A logger that has just been collected is no failure: the next reading shows that it is gone.
      if (logging.getLoggerLevel(logger) != null) throw refusal;
    }
    return List.of();
  }

  private static void answer(Callable<List<String>> work) {
    List<String> fields = new ArrayList<>(List.of("ok"));
    try {
      fields.addAll(work.call());
    } catch (Exception failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) cause = cause.getCause();
      fields = List.of(cause.getClass().getSimpleName(), String.valueOf(cause.getMessage()));
    }
    System.out.println(fields.stream().map(field -> URLEncoder.encode(field, UTF_8)).collect(Collectors.joining("\t")));
  }

  private static List<String> fieldsOf(String line) {
    return Arrays.stream(line.split("\t", -1))
        .map(field -> URLDecoder.decode(field, UTF_8))
        .collect(Collectors.toList());
  }

  /** The connector's address names whatever host the JVM believes itself to be, but the JVM is on this one. */
  private static final class Loopback extends RMISocketFactory {
    @Override
    public Socket createSocket(String host, int port) throws IOException {
      return new Socket(InetAddress.getLoopbackAddress(), port);
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
      throw new IOException("The helper opens no port.");
    }
  }
}
