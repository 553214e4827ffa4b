import java.io.IOException;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.TimeZone;

/** Formats an instant in a zone with either kind of pattern, or answers null if the pattern is refused. */
final class DateOutputProbe {
    private DateOutputProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> {
            String pattern = question.get(1);
            Instant instant = Instant.ofEpochMilli(Long.parseLong(question.get(2))).plusNanos(Long.parseLong(question.get(3)));
            ZoneId zone = ZoneId.of(question.get(4));
            try {
                if (question.get(0).equals("DateTimeFormatter")) {
                    return DateTimeFormatter.ofPattern(pattern).format(instant.atZone(zone));
                }
                SimpleDateFormat format = new SimpleDateFormat(pattern);
                format.setTimeZone(TimeZone.getTimeZone(zone));
                return format.format(Date.from(instant));
            } catch (RuntimeException refused) {
                return null;
            }
        });
    }
}
