import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.MemoryHandler;
import java.util.logging.SimpleFormatter;
import java.util.logging.SocketHandler;
import java.util.logging.StreamHandler;
import java.util.logging.XMLFormatter;

/**
 * Describes live loggers and handlers as test/conformance/support/describe.ts describes the model's. It knows the JDK's
 * classes; the probe of a runtime with more extends it.
 */
class Describer {
    final Map<String, Object> logger(Logger logger) throws Exception {
        List<Object> destinations = new ArrayList<>();
        for (Logger step = logger; step != null; step = step.getUseParentHandlers() ? step.getParent() : null) {
            destinations.addAll(handlers(List.of(step.getHandlers())));
        }
        Logger source = logger;
        while (source.getLevel() == null) {
            source = source.getParent();
        }
        return Json.object(
                "level", level(logger.getLevel()),
                "effectiveLevel", level(source.getLevel()),
                "destinations", destinations);
    }

    /** The handlers that a handler passes records on to. */
    List<Handler> children(Handler handler) throws Exception {
        return handler instanceof MemoryHandler ? List.of((Handler) Fields.read(handler, "target")) : List.of();
    }

    /** The values in force of a component's keys, by name, apart from its level and the keys that name classes. */
    Map<String, Object> settings(Object component) throws Exception {
        Map<String, Object> settings = Json.object();
        if (component instanceof StreamHandler handler) {
            String encoding = handler.getEncoding();
            settings.put("encoding", encoding == null ? null : Charset.forName(encoding).name());
        }
        if (component instanceof FileHandler) {
            copyFields(component, settings, "pattern", "limit", "count", "append", "maxLocks");
        } else if (component instanceof SocketHandler) {
            copyFields(component, settings, "host", "port");
        } else if (component instanceof MemoryHandler handler) {
            copyFields(component, settings, "size");
            settings.put("push", level(handler.getPushLevel()));
        } else if (component instanceof SimpleFormatter) {
            copyFields(component, settings, "format");
        } else if (component instanceof XMLFormatter) {
            copyFields(component, settings, "useInstant");
        }
        return settings;
    }

    static void copyFields(Object component, Map<String, Object> settings, String... names) throws Exception {
        for (String name : names) {
            settings.put(name, Fields.read(component, name));
        }
    }

    /** A numeric level goes by its value alone: its name is whichever spelling the JVM happened to meet first. */
    static String level(Level level) {
        if (level == null) {
            return null;
        }
        return (Character.isLetter(level.getName().charAt(0)) ? level.getName() : "") + "=" + level.intValue();
    }

    private List<Object> handlers(List<Handler> handlers) throws Exception {
        List<Object> descriptions = new ArrayList<>();
        for (Handler handler : handlers) {
            Map<String, Object> description = component(handler);
            description.put("level", level(handler.getLevel()));
            description.put("formatter", component(handler.getFormatter()));
            description.put("filter", component(handler.getFilter()));
            description.put("children", handlers(children(handler)));
            descriptions.add(description);
        }
        return descriptions;
    }

    private Map<String, Object> component(Object component) throws Exception {
        if (component == null) {
            return null;
        }
        return Json.object("class", component.getClass().getName(), "settings", settings(component));
    }
}
