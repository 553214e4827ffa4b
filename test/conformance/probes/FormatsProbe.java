import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/** Takes a topic and a text, and tells what the JDK makes of the text. */
final class FormatsProbe {
    private FormatsProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> answer(question.get(0), question.get(1)));
    }

    private static Object answer(String topic, String text) throws ReflectiveOperationException {
        return switch (topic) {
            case "printf" -> isValidPrintf(text);
            case "simple-format" -> simpleFormat(text);
            case "file-pattern" -> fileName(text);
            case "charset" -> charset(text);
            case "can-encode" -> Charset.forName(text).canEncode();
            case "charsets" -> charsetNames();
            case "int" -> integer(text, false);
            case "long" -> integer(text, true);
            case "trim" -> text.trim();
            case "whitespace" -> whitespace();
            default -> throw new IllegalArgumentException(topic);
        };
    }

    /** Without an array every argument is null, which every conversion takes. */
    private static boolean isValidPrintf(String format) {
        try {
            String.format(format, (Object[]) null);
            return true;
        } catch (IllegalFormatException invalid) {
            return false;
        }
    }

    /** The arguments whose change shows in the output, or null if the formatter falls back to its default. */
    private static List<Integer> simpleFormat(String format) throws ReflectiveOperationException {
        System.setProperty("java.util.logging.SimpleFormatter.format", format);
        SimpleFormatter formatter = new SimpleFormatter();
        if (!Fields.read(formatter, "format").equals(format)) {
            return null;
        }
        List<Integer> printed = new ArrayList<>();
        for (int argument = 1; argument <= 6; argument++) {
            if (!formatter.format(recordWithOther(argument)).equals(formatter.format(recordWithOther(0)))) {
                printed.add(argument);
            }
        }
        return printed;
    }

    private static LogRecord recordWithOther(int argument) {
        LogRecord record = new LogRecord(argument == 4 ? Level.FINE : Level.INFO, argument == 5 ? "x" : "message");
        record.setInstant(Instant.parse(argument == 1 ? "1999-07-08T21:43:54.321Z" : "2025-01-31T02:05:09.001Z"));
        record.setSourceClassName(argument == 2 ? "x" : "source");
        record.setLoggerName(argument == 3 ? "x" : "logger");
        record.setThrown(argument == 6 ? new Exception() : null);
        return record;
    }

    /** The name of generation 7 with the unique number 0. No file is opened. */
    private static String fileName(String pattern) throws ReflectiveOperationException {
        Method generate =
                FileHandler.class.getDeclaredMethod("generate", String.class, int.class, int.class, int.class);
        generate.setAccessible(true);
        return generate.invoke(null, pattern, 1, 7, 0).toString()
                .replace(System.getProperty("user.home"), "<home>")
                .replace(System.getProperty("java.io.tmpdir"), "<tmp>")
                .replace(File.separatorChar, '/');
    }

    private static String charset(String name) {
        try {
            return Charset.isSupported(name) ? Charset.forName(name).name() : null;
        } catch (IllegalArgumentException illegalName) {
            return null;
        }
    }

    private static List<String> charsetNames() {
        List<String> names = new ArrayList<>();
        for (Charset charset : Charset.availableCharsets().values()) {
            names.add(charset.name());
            names.addAll(charset.aliases());
        }
        return names;
    }

    private static Long integer(String text, boolean isLong) {
        try {
            return isLong ? Long.parseLong(text) : Integer.parseInt(text);
        } catch (NumberFormatException refused) {
            return null;
        }
    }

    private static String whitespace() {
        StringBuilder all = new StringBuilder();
        for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
            if (Character.isWhitespace(unit)) {
                all.append((char) unit);
            }
        }
        return all.toString();
    }
}
