import java.io.IOException;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.TimeZone;

/** Formats the start of 1970 in UTC with a pattern, or answers null if SimpleDateFormat refuses it. */
final class DatePatternProbe {
    private DatePatternProbe() {}

    public static void main(String[] args) throws IOException {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Probe.serve(args, question -> {
            SimpleDateFormat format;
            try {
                format = new SimpleDateFormat(question.get(0));
            } catch (IllegalArgumentException refused) {
                return null;
            }
            return format.format(new Date(0));
        });
    }
}
