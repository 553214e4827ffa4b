import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** The JDK holds a new ancestor only weakly until its child is linked, so a collection could change an answer. */
final class RetainingManager extends LogManager {
    private final List<Logger> retained = new ArrayList<>();

    @Override
    public boolean addLogger(Logger logger) {
        retained.add(logger);
        return super.addLogger(logger);
    }
}
