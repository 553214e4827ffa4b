import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.TreeSet;

/**
 * Takes a locale, the default locale, and the names and bytes of files. Lists the pairs that
 * {@code ResourceBundle.getBundle("messages", locale)} then has, or answers null if it throws.
 */
final class BundleProbe {
    private BundleProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, BundleProbe::load);
    }

    private static Object load(List<String> question) throws IOException {
        Path folder = Files.createTempDirectory("bundle");
        for (int i = 2; i < question.size(); i += 2) {
            Files.write(folder.resolve(question.get(i)), Probe.bytes(question.get(i + 1)));
        }
        Locale.setDefault(locale(question.get(1)));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            ResourceBundle bundle = ResourceBundle.getBundle("messages", locale(question.get(0)), loader);
            List<Object> pairs = new ArrayList<>();
            for (String key : new TreeSet<>(bundle.keySet())) {
                pairs.add(List.of(key, bundle.getString(key)));
            }
            return pairs;
        } catch (MissingResourceException missing) {
            return null;
        }
    }

    private static Locale locale(String tag) {
        return Locale.forLanguageTag(tag);
    }
}
