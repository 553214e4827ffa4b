import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/**
 * Lets one JVM start its logging many times. {@code readConfiguration()} will not do: it treats the root logger's
 * handlers, existing loggers and malformed files differently.
 */
final class StartUp {
    private StartUp() {}

    /** Makes these bytes the file that {@code -Djava.util.logging.config.file} names. */
    static void configureWith(byte[] configuration) throws IOException {
        Path file = Files.write(Path.of("logging.properties"), configuration);
        System.setProperty("java.util.logging.config.file", file.toAbsolutePath().toString());
    }

    /** Puts in a manager that has not read anything yet. It does so on the next use of logging, as the first did. */
    static void install(LogManager manager) throws ReflectiveOperationException {
        Constructor<Logger> unregistered = Logger.class.getDeclaredConstructor(String.class);
        unregistered.setAccessible(true);
        Fields.replaceConstant(Logger.class, "global", unregistered.newInstance(Logger.GLOBAL_LOGGER_NAME));
        Fields.replaceConstant(LogManager.class, "manager", manager);
    }
}
