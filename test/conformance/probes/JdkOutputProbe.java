import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TimeZone;
import java.util.concurrent.ExecutorService;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Logs a record under the manager that {@code -Dprobe.manager} names, and answers with all that was written. Bytes are
 * given as one character each.
 */
final class JdkOutputProbe {
    private static final String NONE = "<none>";
    private static final String MANAGER = System.getProperty("probe.manager");

    private JdkOutputProbe() {}

    public static void main(String[] args) throws IOException {
        // Relative, so that every file turns up under the working folder.
        System.setProperty("user.home", "home");
        System.setProperty("java.io.tmpdir", "tmp");
        Probe.serve(args, question -> switch (question.get(0)) {
            case "format" -> format(question.get(1), question.get(2), question.get(3), question.get(4));
            case "log" -> log(question.get(1), question.get(2), question.get(3), question.subList(4, question.size()));
            default -> throw new IllegalArgumentException(question.get(0));
        });
    }

    private static Object format(String format, String instant, String zone, String text) {
        try {
            return String.format(format, Instant.parse(instant).atZone(ZoneId.of(zone)), text);
        } catch (IllegalArgumentException refused) {
            return null;
        }
    }

    private static Object log(String file, String starts, String repeats, List<String> fields) throws Exception {
        for (String folder : List.of("home", "tmp", "out")) {
            Files.createDirectories(Path.of(folder));
        }
        TimeZone.setDefault(TimeZone.getTimeZone(fields.get(0)));
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        System.setErr(new PrintStream(console) {
            /** Complaints arrive as lines, and records as bytes. */
            @Override
            public void println(String complaint) {}

            @Override
            public void println(Object complaint) {}
        });
        long now = System.currentTimeMillis();
        for (int start = 0; start < Integer.parseInt(starts); start++) {
            run(file, Integer.parseInt(repeats), recordOf(fields));
        }
        long thread = new LogRecord(Level.INFO, "").getLongThreadID();
        String printed = console.toString("ISO-8859-1");
        return Json.object("console", printed, "files", takeFiles(), "now", "" + now, "thread", "" + thread);
    }

    private static void run(String file, int repeats, LogRecord record) throws Exception {
        StartUp.configureWith(Probe.bytes(file));
        boolean isJuli = MANAGER != null;
        StartUp.install(
                isJuli ? (LogManager) Class.forName(MANAGER).getConstructor().newInstance() : new RetainingManager());
        Logger logger = Logger.getLogger(record.getLoggerName());
        for (int repeat = 0; repeat < repeats; repeat++) {
            logger.log(record);
        }
        if (isJuli) {
            Field writer = Class.forName("org.apache.juli.AsyncFileHandler").getDeclaredField("LOGGER_SERVICE");
            writer.setAccessible(true);
            ((ExecutorService) writer.get(null)).submit(() -> {}).get();
        }
        LogManager.getLogManager().reset();
        Files.delete(Path.of("logging.properties"));
    }

    private static LogRecord recordOf(List<String> fields) {
        List<String> values = fields.stream().map(field -> field.equals(NONE) ? null : field).toList();
        LogRecord record = new LogRecord(Level.parse(values.get(3)), values.get(4));
        record.setInstant(Instant.parse(values.get(1)));
        record.setLoggerName(values.get(2));
        record.setSequenceNumber(7);
        record.setSourceClassName(values.get(5));
        record.setSourceMethodName(values.get(6));
        if (values.get(7) != null) {
            record.setResourceBundleName(values.get(7));
            record.setResourceBundle(bundleOf(record.getMessage(), values.get(8)));
        }
        if (values.get(9) != null) {
            record.setThrown(new IOException(values.get(10)));
            record.getThrown().setStackTrace(new StackTraceElement[] {
                new StackTraceElement("shop.Store", "<init>", "Store.java", 42),
                new StackTraceElement("shop.Cart", "save", "Cart.java", -1),
                new StackTraceElement("shop.Main", "main", null, -1),
            });
        }
        record.setParameters(values.subList(11, values.size()).toArray());
        return record;
    }

    private static ResourceBundle bundleOf(String key, String text) {
        return new ResourceBundle() {
            @Override
            protected Object handleGetObject(String wanted) {
                return wanted.equals(key) ? text : null;
            }

            @Override
            public Enumeration<String> getKeys() {
                return Collections.enumeration(List.of(key));
            }
        };
    }

    private static Map<String, Object> takeFiles() throws IOException {
        Map<String, Object> files = Json.object();
        try (Stream<Path> paths = Files.walk(Path.of(""))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = path.toString().replace('\\', '/');
                files.put(name, new String(Files.readAllBytes(path), "ISO-8859-1"));
                Files.delete(path);
            }
        }
        return files;
    }
}
