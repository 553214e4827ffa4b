import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.LogContext;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jboss.logmanager.handlers.PeriodicRotatingFileHandler;
import org.jboss.logmanager.handlers.SizeRotatingFileHandler;

/** Takes a topic and a text, and tells what JBoss LogManager makes of the text. Null means that it throws. */
final class JBossLanguagesProbe {
    private static final String PACKAGE = "org.jboss.logmanager.";
    private static final boolean IS_VERSION_2 = LogContext.class.getResource("config/ValueExpression.class") != null;
    private static final LogContext CONTEXT = LogContext.create();

    private JBossLanguagesProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> {
            try {
                return answer(question.get(0), question.get(1));
            } catch (RuntimeException | InvocationTargetException refusal) {
                return null;
            }
        });
    }

    private static Object answer(String topic, String text) throws ReflectiveOperationException {
        return switch (topic) {
            case "level" -> CONTEXT.getLevelForName(text).intValue();
            case "expression" -> expand(text);
            case "filter" -> describe(filter(text));
            case "regex" -> Pattern.compile(text) != null;
            case "pattern" -> new PatternFormatter(text) != null;
            case "format" -> format(text);
            case "periodic-suffix" -> {
                new PeriodicRotatingFileHandler().setSuffix(text);
                yield true;
            }
            case "size-suffix" -> {
                new SizeRotatingFileHandler().setSuffix(text);
                yield true;
            }
            default -> throw new NoSuchMethodException(topic);
        };
    }

    private static String format(String pattern) {
        ExtLogRecord record = new ExtLogRecord(Level.INFO, "message", "Caller");
        record.setLoggerName("shop.cart");
        return new PatternFormatter(pattern).format(record);
    }

    private static Object expand(String text) throws ReflectiveOperationException {
        if (!IS_VERSION_2) {
            return call(type("configuration.PropertyContextConfiguration"), null, "resolveExpression", text);
        }
        Class<?> expression = type("config.ValueExpression");
        Object resolver = expression.getField("STRING_RESOLVER").get(null);
        return call(expression, call(resolver.getClass(), resolver, "resolve", text), "getResolvedValue");
    }

    private static Object filter(String text) throws ReflectiveOperationException {
        if (!IS_VERSION_2) {
            return call(type("configuration.filters.FilterExpressions"), null, "parse", CONTEXT, text);
        }
        Object configuration = call(type("config.LogContextConfiguration$Factory"), null, "create", CONTEXT);
        Object producer = call(configuration.getClass(), configuration, "resolveFilter", text);
        return call(type("config.ObjectProducer"), producer, "getObject");
    }

    /** The filter's class, followed by what it was made from. */
    private static Object describe(Object filter) throws ReflectiveOperationException {
        List<Object> parts = new ArrayList<>();
        if (filter == null) {
            return parts;
        }
        String name = filter.getClass().getSimpleName();
        parts.add(name);
        Map<String, List<String>> fields = Map.of(
                "InvertFilter", List.of("target"),
                "AllFilter", List.of("filters"),
                "AnyFilter", List.of("filters"),
                "LevelChangingFilter", List.of("newLevel"),
                "LevelFilter", List.of("includedLevels"),
                "LevelRangeFilter", List.of("min", "minInclusive", "max", "maxInclusive"),
                "RegexFilter", List.of("pattern"),
                "SubstituteFilter", List.of("pattern", "replacement", "replaceAll"));
        for (String field : fields.getOrDefault(name, List.of())) {
            Object value = Fields.read(filter, field);
            if (value instanceof Filter[] operands) {
                for (Filter operand : operands) {
                    parts.add(describe(operand));
                }
            } else if (value instanceof Collection<?> levels) {
                TreeSet<Integer> values = new TreeSet<>();
                levels.forEach(level -> values.add(((Level) level).intValue()));
                parts.addAll(values);
            } else {
                parts.add(value instanceof Filter ? describe(value) : value.toString());
            }
        }
        return parts;
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(PACKAGE + name);
    }

    private static Object call(Class<?> type, Object target, String name, Object... arguments)
            throws ReflectiveOperationException {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                method.setAccessible(true);
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(type.getName() + "." + name);
    }
}
