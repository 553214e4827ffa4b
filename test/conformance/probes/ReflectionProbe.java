import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.logging.ErrorManager;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.stream.Stream;

/** Describes a class by reflection. The answer is null for one that needs a class which is not there. */
final class ReflectionProbe {
    private ReflectionProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question -> {
            try {
                return describe(Class.forName(question.get(0), false, ClassLoader.getSystemClassLoader()));
            } catch (NoClassDefFoundError missing) {
                return null;
            }
        });
    }

    private static Object describe(Class<?> type) {
        int modifiers = type.getModifiers();
        return Json.object(
                "name", type.getName(),
                "superclass", type.getSuperclass() == null ? null : type.getSuperclass().getName(),
                "interfaces", names(type.getInterfaces()),
                "kind", kindOf(type),
                "isPublic", Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers),
                "isAbstract", Modifier.isAbstract(modifiers),
                "constructors", callable(type.getConstructors()).map(each -> names(each.getParameterTypes())).toList(),
                "setters", callable(type.getDeclaredMethods())
                        .filter(method -> method.getName().matches("set[^a-z].*") && method.getParameterCount() == 1)
                        .map(ReflectionProbe::setter)
                        .toList(),
                "isLogging", Stream.of(Handler.class, Formatter.class, Filter.class, ErrorManager.class)
                        .anyMatch(base -> base.isAssignableFrom(type)));
    }

    private static String kindOf(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static <T extends Executable> Stream<T> callable(T[] members) {
        return Arrays.stream(members).filter(each ->
                Modifier.isPublic(each.getModifiers()) && !Modifier.isStatic(each.getModifiers()) && !each.isSynthetic());
    }

    private static Object setter(Method method) {
        String name = java.beans.Introspector.decapitalize(method.getName().substring("set".length()));
        return Json.object("name", name, "type", method.getParameterTypes()[0].getTypeName());
    }

    private static List<String> names(Class<?>[] types) {
        return Arrays.stream(types).map(Class::getTypeName).toList();
    }
}
