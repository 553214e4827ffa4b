import java.io.IOException;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/**
 * Takes a file and a logger's name, and describes that logger in an application that creates no other. With
 * {@code -Dprobe.untouched=true} it answers one question with the JVM's own log manager.
 */
final class JulProbe {
    private JulProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> {
            StartUp.configureWith(Probe.bytes(question.get(0)));
            if (!Boolean.getBoolean("probe.untouched")) {
                StartUp.install(new RetainingManager());
            }
            Object description = new Describer().logger(Logger.getLogger(question.get(1)));
            LogManager.getLogManager().reset();
            return description;
        });
    }
}
