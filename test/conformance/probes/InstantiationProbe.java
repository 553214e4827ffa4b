import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** Tells whether the log manager creates a handler of a class. */
final class InstantiationProbe {
    private InstantiationProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> {
            byte[] configuration = Probe.bytes("handlers=" + question.get(0));
            LogManager.getLogManager().readConfiguration(new ByteArrayInputStream(configuration));
            return Logger.getLogger("").getHandlers().length == 1;
        });
    }
}
