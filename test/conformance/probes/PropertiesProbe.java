import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Takes a file and a charset, and lists each pair that {@code Properties.load} stores, in order. */
final class PropertiesProbe {
    private PropertiesProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> load(new ByteArrayInputStream(Probe.bytes(question.get(0))), question.get(1)));
    }

    private static Object load(InputStream file, String charset) throws IOException {
        List<Object> pairs = new ArrayList<>();
        Properties recorder = new Properties() {
            private static final long serialVersionUID = 1;

            @Override
            public Object put(Object key, Object value) {
                pairs.add(List.of(key, value));
                return null;
            }
        };
        try {
            if (charset.equals("utf-8")) {
                recorder.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            } else {
                recorder.load(file);
            }
            return Json.object("pairs", pairs, "malformed", false);
        } catch (IllegalArgumentException malformed) {
            return Json.object("pairs", pairs, "malformed", true);
        }
    }
}
