package logwright;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Properties;

/**
 * Applies the checked copies of a configuration that appear beside its jar as 1.properties, 2.properties and so on,
 * and answers each in 1.answer, 2.answer: an outcome, then its details, a line each.
 *
 * <p>It is written in Java 8, since a build tool may start an older JVM than the one that compiled it. Only
 * {@link Reconfiguration} names a class of java.util.logging, so that none is loaded before the program wants it.
 */
public final class ReloadAgent implements Runnable {
  private static final long POLL_MILLISECONDS = 200;

  private final Path folder;
  private final Instrumentation instrumentation;
  private Properties inForce;
  private int next = 1;

  private ReloadAgent(Path folder, Instrumentation instrumentation, Properties inForce) {
    this.folder = folder;
    this.instrumentation = instrumentation;
    this.inForce = inForce;
    while (Files.exists(copy())) next++;
  }

  public static void premain(String encodedFolder, Instrumentation instrumentation) {
    String file = System.getProperty("java.util.logging.config.file");
    if (file == null) return;
    try {
      Path folder = Paths.get(URLDecoder.decode(encodedFolder, "UTF-8"));
      Properties inForce = parse(Files.readAllBytes(Paths.get(file)));
      Thread thread = new Thread(new ReloadAgent(folder, instrumentation, inForce), "Logwright reload");
      thread.setDaemon(true);
      Files.write(folder.resolve("started"), new byte[0]);
      thread.start();
    } catch (IOException | RuntimeException failure) {
      // An exception from here would abort the program.
      System.err.println("Logwright will not apply " + file + " when it is saved: " + failure);
    }
  }

  @Override
  public void run() {
    try {
      while (Files.isDirectory(folder)) {
        if (Files.exists(copy())) serve();
        else Thread.sleep(POLL_MILLISECONDS);
      }
    } catch (IOException | InterruptedException ended) {
      // The run's folder is gone, or the program is ending its threads.
    }
  }

  private void serve() throws IOException {
    try {
      byte[] bytes = Files.readAllBytes(copy());
      Properties saved = parse(bytes);
      // Logging that starts later reads the saved file by itself.
      if (!hasLoggingStarted()) answer("waiting");
      else answer("applied\n" + String.join("\n", new Reconfiguration(inForce, saved).apply(bytes)));
      inForce = saved;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      answer("failed\n" + (failure.getCause() == null ? failure : failure.getCause()));
    }
    next++;
  }

  private boolean hasLoggingStarted() {
    Class<?>[] loaded = instrumentation.getAllLoadedClasses();
    return Arrays.stream(loaded).anyMatch(type -> type.getName().equals("java.util.logging.LogManager$RootLogger"));
  }

  private Path copy() {
    return folder.resolve(next + ".properties");
  }

  private void answer(String text) throws IOException {
    Path draft = Files.write(Files.createTempFile(folder, "answer", null), text.getBytes(UTF_8));
    Files.move(draft, folder.resolve(next + ".answer"), StandardCopyOption.ATOMIC_MOVE);
  }

  private static Properties parse(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    properties.load(new ByteArrayInputStream(bytes));
    return properties;
  }
}
