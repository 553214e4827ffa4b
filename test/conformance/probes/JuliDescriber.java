import java.nio.charset.Charset;
import java.util.Map;
import org.apache.juli.FileHandler;
import org.apache.juli.OneLineFormatter;

/** Adds JULI's classes to what {@link Describer} knows. */
final class JuliDescriber extends Describer {
    @Override
    Map<String, Object> settings(Object component) throws Exception {
        Map<String, Object> settings = super.settings(component);
        if (component instanceof FileHandler handler) {
            String encoding = handler.getEncoding();
            settings.put("encoding", encoding == null ? null : Charset.forName(encoding).name());
            copyFields(handler, settings, "directory", "prefix", "suffix", "rotatable", "maxDays", "bufferSize");
        } else if (component instanceof OneLineFormatter formatter) {
            // The formatter keeps the pattern with its milliseconds taken out.
            boolean appends = Fields.read(formatter, "millisHandling").toString().equals("APPEND");
            settings.put("timeFormat", formatter.getTimeFormat().replace('#', 'S') + (appends ? ".SSS" : ""));
        }
        return settings;
    }
}
