package logwright;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/**
 * Takes the JDK's log manager from one version of a file to the next, touching only what differs. The manager's own
 * update would leave handler levels and removed levels as they are, and reopen log files, which empties them.
 */
final class Reconfiguration {
  private static final String FORMAT = "java.util.logging.SimpleFormatter.format";

  /** Handlers that the file no longer lists. They stay open, so that listing one again does not empty its log. */
  private static final Set<Handler> MUTED = Collections.newSetFromMap(new IdentityHashMap<>());

  private final LogManager manager = LogManager.getLogManager();
  private final Properties before;
  private final Properties after;
  private final SortedSet<String> changed = new TreeSet<>();
  private final Set<String> needRestart = new TreeSet<>();

  Reconfiguration(Properties before, Properties after) {
    this.before = before;
    this.after = after;
    changed.addAll(before.stringPropertyNames());
    changed.addAll(after.stringPropertyNames());
    changed.removeIf(key -> valueIn(before, key).equals(valueIn(after, key)));
  }

  /** Returns the changed keys that only a restart applies. */
  Set<String> apply(byte[] file) throws ReflectiveOperationException {
    if (manager.getClass() != LogManager.class) {
      throw new UnsupportedOperationException(manager.getClass().getName() + " cannot be reloaded");
    }
    Map<String, Logger> loggers = existingLoggers();
    // The root creates its handlers on first use, which must not happen halfway.
    loggers.get("").getHandlers();
    updateProperties(file, loggers.keySet());
    for (Logger logger : loggers.values()) {
      String name = logger.getName();
      if (changed.contains(name + ".level")) logger.setLevel(levelOf(name, name.isEmpty() ? Level.INFO : null));
      updateHandlers(logger);
      createConfiguredAncestors(name);
    }
    if (changed.contains("config")) needRestart.add("config");
    for (String key : after.stringPropertyNames()) {
      // The target of a MemoryHandler is out of reach.
      if (key.endsWith(".target")) needRestart.addAll(changedKeysOf(valueIn(after, key)));
    }
    return needRestart;
  }

  private Map<String, Logger> existingLoggers() {
    Map<String, Logger> loggers = new HashMap<>();
    for (String name : Collections.list(manager.getLoggerNames())) {
      Logger logger = manager.getLogger(name);
      if (logger != null) loggers.put(name, logger);
    }
    return loggers;
  }

  /** For loggers and handlers yet to come. The manager is not shown a change to an existing logger's handlers. */
  private void updateProperties(byte[] file, Set<String> existing) throws ReflectiveOperationException {
    Function<String, BiFunction<String, String, String>> mapper = key -> {
      boolean isHidden = key.equals("handlers")
          || key.endsWith(".handlers") && existing.contains(key.substring(0, key.lastIndexOf('.')));
      return (old, saved) -> isHidden ? old : saved;
    };
    // Java 8 lacks the method.
    LogManager.class
        .getMethod("updateConfiguration", InputStream.class, Function.class)
        .invoke(manager, new ByteArrayInputStream(file), mapper);
  }

  /** The manager does this only when a logger is created. Its descendants keep an ancestor from being collected. */
  private void createConfiguredAncestors(String name) {
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      String ancestor = name.substring(0, dot);
      if (after.containsKey(ancestor + ".level") || after.containsKey(ancestor + ".handlers")) {
        Logger.getLogger(ancestor);
      }
    }
  }

  private void updateHandlers(Logger logger) throws ReflectiveOperationException {
    List<String> listedBefore = handlersIn(before, logger.getName());
    List<String> missing = handlersIn(after, logger.getName());
    for (Handler handler : logger.getHandlers()) {
      String type = handler.getClass().getName();
      // Any other was added by the program.
      if (!MUTED.contains(handler) && !listedBefore.remove(type) && !missing.contains(type)) continue;
      if (missing.remove(type)) {
        update(handler, MUTED.remove(handler));
      } else {
        MUTED.add(handler);
        handler.setLevel(Level.OFF);
      }
    }
    for (String type : missing) {
      // One that was listed all along has failed to load, or the program has removed it.
      if (listedBefore.remove(type)) continue;
      Handler handler = create(type, Handler.class);
      handler.setLevel(levelOf(type, handler.getLevel()));
      logger.addHandler(handler);
    }
  }

  private void update(Handler handler, boolean wasMuted) throws ReflectiveOperationException {
    String type = handler.getClass().getName();
    if (wasMuted || changed.contains(type + ".level")) {
      boolean startsAtInfo = handler instanceof ConsoleHandler || handler.getClass() == StreamHandler.class;
      handler.setLevel(levelOf(type, startsAtInfo ? Level.INFO : Level.ALL));
    }

    String formatter = valueIn(after, type + ".formatter");
    boolean hasNewFormatter = !formatter.isEmpty() && (wasMuted || changed.contains(type + ".formatter"));
    boolean isSimple = handler.getFormatter() != null && handler.getFormatter().getClass() == SimpleFormatter.class;
    if (hasNewFormatter) handler.setFormatter(create(formatter, Formatter.class));
    else if (isSimple && (wasMuted || changed.contains(FORMAT))) handler.setFormatter(new SimpleFormatter());

    for (String key : changedKeysOf(type)) {
      boolean isApplied = key.equals(type + ".level") || hasNewFormatter && key.equals(type + ".formatter");
      if (!isApplied) needRestart.add(key);
    }
  }

  private Set<String> changedKeysOf(String type) {
    return changed.subSet(type + ".", type + "." + Character.MAX_VALUE);
  }

  private Level levelOf(String owner, Level otherwise) {
    String level = valueIn(after, owner + ".level");
    return level.isEmpty() ? otherwise : Level.parse(level);
  }

  private static List<String> handlersIn(Properties file, String logger) {
    String list = valueIn(file, logger + ".handlers") + "," + (logger.isEmpty() ? valueIn(file, "handlers") : "");
    List<String> types = new ArrayList<>(Arrays.asList(list.split("[,\\s]+")));
    types.removeIf(String::isEmpty);
    return types;
  }

  private static String valueIn(Properties file, String key) {
    return file.getProperty(key, "").trim();
  }

  private static <T> T create(String type, Class<T> kind) throws ReflectiveOperationException {
    return ClassLoader.getSystemClassLoader().loadClass(type).asSubclass(kind).getConstructor().newInstance();
  }
}
