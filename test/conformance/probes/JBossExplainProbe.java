import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logmanager.ExtHandler;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.LogContext;
import org.jboss.logmanager.handlers.AsyncHandler;
import org.jboss.logmanager.handlers.DelayedHandler;
import org.jboss.logmanager.handlers.FileHandler;
import org.jboss.logmanager.handlers.WriterHandler;

/** Logs records through JBoss LogManager 2 or 3, and tells what its handlers write. */
final class JBossExplainProbe {
    private JBossExplainProbe() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.US);
        Probe.serve(args, question -> switch (question.get(0)) {
            case "regex" -> replace(question.get(1), question.get(2), question.get(3));
            case "files" -> files(question.get(1), question.get(2), Long.parseLong(question.get(3)));
            default -> log(question.get(1), question.subList(2, question.size()));
        });
    }

    private static Object replace(String regex, String replacement, String text) {
        try {
            Matcher matcher = Pattern.compile(regex).matcher(text);
            boolean isFound = matcher.find();
            try {
                return List.of(isFound, matcher.replaceFirst(replacement), matcher.replaceAll(replacement));
            } catch (IllegalArgumentException | IndexOutOfBoundsException badReplacement) {
                return List.of(isFound);
            }
        } catch (IllegalArgumentException badRegex) {
            return "refused";
        }
    }

    private static LogContext loaded(String file, String zone) throws ReflectiveOperationException {
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        LogContext context = LogContext.create(true);
        JBossProbe.configure(context, file);
        return context;
    }

    /** Each write, as the name of the handler's file and the text. */
    private static Object log(String file, List<String> fields) throws ReflectiveOperationException {
        Logger logger = loaded(file, fields.get(0)).getLogger(fields.get(1));
        Set<Handler> handlers = new LinkedHashSet<>();
        for (Logger next = logger; next != null; next = next.getParent()) {
            collect(next.getHandlers(), handlers);
        }
        List<Object> writes = Collections.synchronizedList(new ArrayList<>());
        for (Handler handler : handlers) {
            if (handler instanceof WriterHandler writer) {
                File target = handler instanceof FileHandler toFile ? toFile.getFile() : null;
                String name = target == null ? "CONSOLE" : target.getName();
                writer.setWriter(new StringWriter() {
                    @Override
                    public void write(char[] text, int start, int length) {
                        writes.add(List.of(name, new String(text, start, length)));
                    }
                });
            }
        }
        // A formatter's head is no part of a record.
        handlers.forEach(Handler::flush);
        writes.clear();
        logger.log(record(fields));
        for (Handler handler : handlers) {
            if (handler instanceof AsyncHandler) {
                awaitIdle(handler);
            }
        }
        List<Object> answer = List.copyOf(writes);
        // On closing, it would format the records that it still holds.
        handlers.removeIf(handler -> handler instanceof DelayedHandler);
        handlers.forEach(Handler::close);
        return answer;
    }

    private static void collect(Handler[] handlers, Set<Handler> found) {
        for (Handler handler : handlers) {
            if (found.add(handler) && handler instanceof ExtHandler parent) {
                collect(parent.getHandlers(), found);
            }
        }
    }

    /** Closing it would close its sub-handlers before they have written. */
    private static void awaitIdle(Handler handler) throws ReflectiveOperationException {
        Thread thread = (Thread) Fields.read(handler, "thread");
        Collection<?> queue = (Collection<?>) Fields.read(handler, "recordQueue");
        while (thread.isAlive() && !(queue.isEmpty() && thread.getState() == Thread.State.WAITING)) {
            Thread.yield();
        }
    }

    /** The fields are zone, logger, level, message, bundle text, time, whether it has an exception and a source, and parameters. */
    @SuppressWarnings("deprecation")
    private static ExtLogRecord record(List<String> fields) {
        String message = fields.get(3);
        ExtLogRecord record = new ExtLogRecord(LogContext.getSystemLogContext().getLevelForName(fields.get(2)), message, "");
        if (!fields.get(4).isEmpty()) {
            record.setResourceBundleName("messages");
            record.setResourceBundle(new ListResourceBundle() {
                @Override
                protected Object[][] getContents() {
                    return new Object[][] {{message, fields.get(4)}};
                }
            });
        }
        record.setInstant(Instant.ofEpochMilli(Long.parseLong(fields.get(5))));
        if (Boolean.parseBoolean(fields.get(6))) {
            Throwable thrown = new IOException("Disk full");
            thrown.setStackTrace(new StackTraceElement[] {
                new StackTraceElement("com.example.Store", "save", "Store.java", 42),
                new StackTraceElement("com.example.Main", "main", "Main.java", 7),
            });
            record.setThrown(thrown);
        }
        record.setSourceClassName(null);
        if (Boolean.parseBoolean(fields.get(7))) {
            record.setSourceClassName("com.example.shop.Cart");
            record.setSourceMethodName("add");
            record.setSourceFileName("Cart.java");
            record.setSourceLineNumber(12);
        }
        record.setParameters(fields.subList(8, fields.size()).toArray());
        record.setThreadID(1);
        record.setThreadName("main");
        record.setSequenceNumber(0);
        return record;
    }

    /** The files in logs/ after many records at one time, and one record 400 days later. */
    private static Object files(String file, String zone, long millis) throws ReflectiveOperationException, IOException {
        Path folder = Files.createDirectories(Path.of("logs"));
        Files.setLastModifiedTime(Files.writeString(folder.resolve("app.log"), ""), FileTime.fromMillis(millis));
        Logger logger = loaded(file, zone).getLogger("");
        for (int index = 0; index <= 30; index++) {
            ExtLogRecord record = new ExtLogRecord(java.util.logging.Level.INFO, "123456789", "");
            record.setInstant(Instant.ofEpochMilli(millis).plusSeconds(index == 30 ? 400 * 86_400 : 0));
            logger.log(record);
        }
        Stream.of(logger.getHandlers()).forEach(Handler::close);
        List<String> names = new ArrayList<>();
        long bytes = 0;
        for (File written : folder.toFile().listFiles()) {
            names.add("logs/" + written.getName());
            bytes += written.length();
            Files.delete(written.toPath());
        }
        return Json.object("names", names, "bytes", bytes);
    }
}
