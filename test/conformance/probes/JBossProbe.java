import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.ErrorManager;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jboss.logmanager.ExtHandler;
import org.jboss.logmanager.LogContext;

/** Loads files with JBoss LogManager 2 or 3, whichever is on the class path, each into a log context of its own. */
final class JBossProbe {
    private static final Set<String> FORWARDERS = Set.of("AsyncHandler", "DelayedHandler", "QueueHandler");
    private static final List<Class<?>> KINDS = List.of(Handler.class, Formatter.class, Filter.class, ErrorManager.class);

    private JBossProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> switch (question.get(0)) {
            case "classes" -> classes(question.get(1));
            case "write" -> write(question.get(1));
            default -> describe(question.get(1), question.subList(2, question.size()));
        });
    }

    /** Whether the configurator got through the file. */
    static boolean configure(LogContext context, String file) throws ReflectiveOperationException {
        InputStream input = new ByteArrayInputStream(Probe.bytes(file));
        try {
            if (LogContext.class.getResource("PropertyConfigurator.class") != null) {
                Class<?> type = Class.forName("org.jboss.logmanager.PropertyConfigurator");
                type.getMethod("configure", InputStream.class).invoke(type.getConstructor(LogContext.class).newInstance(context), input);
            } else {
                Class<?> type = Class.forName("org.jboss.logmanager.configuration.PropertyLogContextConfigurator");
                type.getMethod("configure", LogContext.class, InputStream.class).invoke(type.getConstructor().newInstance(), context, input);
            }
            return true;
        } catch (InvocationTargetException failure) {
            return false;
        }
    }

    private static Object describe(String file, List<String> names) throws ReflectiveOperationException {
        LogContext context = LogContext.create(true);
        boolean loaded = configure(context, file);
        List<Object> loggers = new ArrayList<>();
        for (String name : names) {
            List<Object> destinations = new ArrayList<>();
            for (Logger logger = context.getLogger(name); logger != null; logger = logger.getParent()) {
                for (Handler handler : logger.getHandlers()) {
                    destinations.add(handler(handler, Collections.newSetFromMap(new IdentityHashMap<>())));
                }
                if (!logger.getUseParentHandlers()) {
                    break;
                }
            }
            loggers.add(Json.object("level", context.getLogger(name).getEffectiveLevel(), "destinations", destinations));
        }
        return Json.object("isDropped", !loaded, "loggers", loggers);
    }

    private static Object handler(Handler handler, Set<Handler> path) {
        path.add(handler);
        List<Object> children = new ArrayList<>();
        if (handler instanceof ExtHandler parent && FORWARDERS.contains(handler.getClass().getSimpleName())) {
            for (Handler child : parent.getHandlers()) {
                if (!path.contains(child)) {
                    children.add(handler(child, path));
                }
            }
        }
        path.remove(handler);
        Formatter formatter = handler.getFormatter();
        // JBoss stands an anonymous formatter that yields nothing in for a missing one.
        boolean hasOne = formatter != null && !formatter.getClass().isAnonymousClass();
        // It passes records on whatever its level, as explain-jboss.test.ts shows.
        boolean takesAll = handler.getClass().getSimpleName().equals("QueueHandler") && !children.isEmpty();
        return Json.object(
                "class", handler.getClass().getName(),
                "level", takesAll ? Integer.MIN_VALUE : handler.getLevel().intValue(),
                "formatter", hasOne ? formatter.getClass().getName() : null,
                "children", children);
    }

    /** What out.log holds after one record, when it held "old" before. */
    private static Object write(String file) throws ReflectiveOperationException, IOException {
        Path log = Path.of("out.log");
        Files.writeString(log, "old ");
        LogContext context = LogContext.create(true);
        configure(context, file);
        context.getLogger("").severe("new");
        return Files.readString(log);
    }

    private static Object classes(String jar) throws IOException, ClassNotFoundException {
        Map<String, Object> classes = new TreeMap<>();
        try (JarFile file = new JarFile(jar)) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (!entry.getName().matches("org/jboss/logmanager/(\\w+/)?\\w+(Handler|Formatter|Filter|ErrorManager)\\.class")) {
                    continue;
                }
                String name = entry.getName().replace(".class", "").replace('/', '.');
                Class<?> type = Class.forName(name, false, JBossProbe.class.getClassLoader());
                if (Modifier.isPublic(type.getModifiers()) && KINDS.stream().anyMatch(kind -> kind.isAssignableFrom(type))) {
                    classes.put(name, members(type));
                }
            }
        }
        return classes;
    }

    private static Object members(Class<?> type) {
        Map<String, Object> setters = new TreeMap<>();
        Map<String, Object> getters = new TreeMap<>();
        Map<String, Object> constants = new TreeMap<>();
        for (Method method : type.getMethods()) {
            String property = method.getName().replaceFirst("^(set|get|is|has)(?=[A-Z])", "");
            if (property.equals(method.getName())) {
                continue;
            }
            property = Character.toLowerCase(property.charAt(0)) + property.substring(1);
            if (method.getName().startsWith("set") && method.getParameterCount() == 1) {
                Class<?> parameter = method.getParameterTypes()[0];
                setters.put(property, parameter.getSimpleName());
                if (parameter.isEnum()) {
                    constants.put(property, Arrays.stream(parameter.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList());
                }
            } else if (method.getParameterCount() == 0) {
                getters.put(property, method.getReturnType().getSimpleName());
            }
        }
        Set<String> constructors = new TreeSet<>();
        if (!Modifier.isAbstract(type.getModifiers())) {
            for (Constructor<?> constructor : type.getConstructors()) {
                constructors.add(Arrays.stream(constructor.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(",")));
            }
        }
        return Json.object("setters", setters, "getters", getters, "constants", constants, "constructors", constructors);
    }
}
