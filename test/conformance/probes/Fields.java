import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Reaches what a runtime keeps private. The JDK's own packages need {@code --add-opens}. */
final class Fields {
    private Fields() {}

    /** Looks in the object's class and then in its superclasses. */
    static Object read(Object owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field.get(owner);
                }
            }
        }
        throw new NoSuchFieldException(owner.getClass().getName() + "." + name);
    }

    /** Sets even a static final field. Compiled code may hold on to the old value, so its readers must not be compiled. */
    static void replaceConstant(Class<?> owner, String name, Object value) throws ReflectiveOperationException {
        Class.forName(owner.getName());
        Field field = owner.getDeclaredField(name);
        Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
        Object unsafe = type.getMethod("getUnsafe").invoke(null);
        Object base = type.getMethod("staticFieldBase", Field.class).invoke(unsafe, field);
        Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, field);
        Method put = type.getMethod("putReferenceVolatile", Object.class, long.class, Object.class);
        put.invoke(unsafe, base, offset, value);
    }
}
