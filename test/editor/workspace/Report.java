import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;

/** Writes down the level that it was configured with, beside the configuration that it was given. */
public class Report {
    public static void main(String[] args) throws Exception {
        Path configuration = Path.of(System.getProperty("java.util.logging.config.file"));
        String level = LogManager.getLogManager().getProperty("shop.level");
        Files.writeString(configuration.resolveSibling("report.txt"), level);
    }
}
