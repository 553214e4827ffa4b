import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.juli.AsyncFileHandler;
import org.apache.juli.ClassLoaderLogManager;

/** Starts JULI afresh for each question. The first field is the topic. */
final class JuliProbe {
    private JuliProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> switch (question.get(0)) {
            case "logger" -> describe(question.get(1), question.get(2));
            case "write" -> write(question.get(1), question.subList(2, question.size()));
            case "keys" -> keysReadBy(question.get(1));
            case "classes" -> classesIn(question.get(1));
            default -> throw new IllegalArgumentException(question.get(0));
        });
    }

    private static void start(String file, LogManager manager) throws Exception {
        StartUp.configureWith(Probe.bytes(file));
        StartUp.install(manager);
    }

    private static Object describe(String file, String logger) throws Exception {
        start(file, new ClassLoaderLogManager());
        try {
            return new JuliDescriber().logger(Logger.getLogger(logger));
        } catch (IllegalArgumentException thrown) {
            return "throws";
        } finally {
            LogManager.getLogManager().reset();
        }
    }

    /** Each logger logs its own name. Answers with the names in each file under catalina.base, by its undated name. */
    private static Object write(String file, List<String> loggers) throws Exception {
        Path base = Files.createTempDirectory("base");
        System.setProperty("catalina.base", base.toString());
        start(file, new ClassLoaderLogManager());
        loggers.forEach(name -> Logger.getLogger(name).severe(name));
        awaitBackgroundWrites();
        LogManager.getLogManager().reset();

        Map<String, Object> written = Json.object();
        try (Stream<Path> logs = Files.list(base.resolve("logs"))) {
            for (Path log : logs.toList()) {
                Stream<String> names = Files.readAllLines(log).stream().map(line -> line.replaceAll(".* ", ""));
                written.put(log.getFileName().toString().replaceAll("\\d{4}-\\d\\d-\\d\\d", "DATE"), names.toList());
            }
        }
        return written;
    }

    private static void awaitBackgroundWrites() throws Exception {
        Object writer = Fields.read(new AsyncFileHandler("unused", "", ""), "loggerService");
        ((ExecutorService) writer).submit(() -> {}).get();
    }

    /** The keys under its own name that a class asks the manager for when it is created. */
    private static Object keysReadBy(String className) throws Exception {
        Set<String> keys = new TreeSet<>();
        start("", new ClassLoaderLogManager() {
            @Override
            public String getProperty(String name) {
                if (name.startsWith(className + ".")) {
                    keys.add(name.substring(className.length() + 1));
                }
                return super.getProperty(name);
            }
        });
        Class.forName(className).getConstructor().newInstance();
        return List.copyOf(keys);
    }

    /** The public handlers, formatters and filters in a jar. */
    private static Object classesIn(String path) throws Exception {
        List<String> names = new ArrayList<>();
        try (JarFile jar = new JarFile(path)) {
            for (String file : jar.stream().map(JarEntry::getName).toList()) {
                if (!file.startsWith("org/") || !file.endsWith(".class")) {
                    continue;
                }
                Class<?> type = Class.forName(file.replace(".class", "").replace('/', '.'));
                if (Modifier.isPublic(type.getModifiers())
                        && Stream.of(Handler.class, Formatter.class, Filter.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type))) {
                    names.add(type.getName());
                }
            }
        }
        return names;
    }
}
