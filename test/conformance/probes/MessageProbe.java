import java.io.IOException;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/** Takes a mode, a message and its arguments. Answers null where MessageFormat throws. */
final class MessageProbe {
    private MessageProbe() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.US);
        Probe.serve(args, question -> {
            String text = question.get(1);
            List<String> arguments = question.subList(2, question.size());
            if (question.get(0).equals("record")) {
                LogRecord record = new LogRecord(Level.INFO, text);
                record.setParameters(arguments.toArray());
                return new SimpleFormatter().formatMessage(record);
            }
            try {
                // Without arguments nothing but the constructor can throw.
                MessageFormat format = new MessageFormat(text);
                return format.format(arguments.stream().map(Double::valueOf).toArray());
            } catch (IllegalArgumentException | IndexOutOfBoundsException refused) {
                return null;
            }
        });
    }
}
