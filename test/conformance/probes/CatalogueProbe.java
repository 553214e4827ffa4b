import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.ErrorManager;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.stream.Stream;

/** Describes a class (topic {@code class}), or lists the public logging classes in a JDK module (topic {@code module}). */
final class CatalogueProbe {
    private static final Map<Class<?>, String> KINDS = Map.of(
            Handler.class, "handler",
            Formatter.class, "formatter",
            Filter.class, "filter",
            ErrorManager.class, "error manager");

    private CatalogueProbe() {}

    public static void main(String[] args) throws IOException {
        Probe.serve(args, question ->
                question.get(0).equals("module") ? classesIn(question.get(1)) : describe(load(question.get(1))));
    }

    private static Object describe(Class<?> type) {
        if (type == null) {
            return null;
        }
        boolean creatable = isVisible(type)
                && !Modifier.isAbstract(type.getModifiers())
                && Arrays.stream(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
        return Json.object("name", type.getName(), "kind", kindOf(type), "creatable", creatable);
    }

    private static List<Object> classesIn(String module) throws IOException {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", module);
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .<Class<?>>map(file -> load(file.replace(".class", "").replace('/', '.')))
                    .filter(type -> type != null && isVisible(type) && !kindOf(type).equals("object"))
                    .map(CatalogueProbe::describe)
                    .toList();
        }
    }

    private static Class<?> load(String name) {
        try {
            return ClassLoader.getSystemClassLoader().loadClass(name);
        } catch (ClassNotFoundException missing) {
            return null;
        }
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    private static String kindOf(Class<?> type) {
        return KINDS.keySet().stream()
                .filter(kind -> kind.isAssignableFrom(type))
                .map(KINDS::get)
                .findAny()
                .orElse("object");
    }
}
