import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Writes maps, collections, strings, numbers, booleans and null as JSON in ASCII. */
final class Json {
    private Json() {}

    /** Unlike {@code Map.of}, it takes null values and can be added to. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    static String of(Object value) {
        if (value instanceof Map<?, ?> map) {
            StringJoiner members = new StringJoiner(",", "{", "}");
            for (Map.Entry<?, ?> member : map.entrySet()) {
                members.add(of(member.getKey()) + ":" + of(member.getValue()));
            }
            return members.toString();
        }
        if (value instanceof Collection<?> collection) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            for (Object item : collection) {
                items.add(of(item));
            }
            return items.toString();
        }
        if (value instanceof String text) {
            return quote(text);
        }
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return String.valueOf(value);
        }
        throw new IllegalArgumentException("JSON has no form for a " + value.getClass().getName());
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char unit : text.toCharArray()) {
            if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') {
                quoted.append(unit);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(unit));
            }
        }
        return quoted.append('"').toString();
    }
}
