package pecan.protocols.gtpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import pecan.protocols.layout.RecordShape;
import pecan.testing.Tshark;

/** The fields that tshark should show for a record. The Diameter tests share it. */
public final class ShownFields {
    private static final Map<Class<?>, RecordShape<?>> SHAPES = new ConcurrentHashMap<>();

    private final String prefix;
    private final Map<String, List<String>> expected = new TreeMap<>();

    public ShownFields(String protocol) {
        prefix = protocol + ".";
    }

    /** A field of this protocol, or of another when the name starts with a slash. */
    public ShownFields add(String field, Object value) {
        String text = switch (value) {
            case Boolean set -> set ? "1" : "0";
            case Integer bits -> Integer.toUnsignedString(bits);
            default -> value.toString();
        };
        String name = field.startsWith("/") ? field.substring(1) : prefix + field;
        expected.computeIfAbsent(name, _ -> new ArrayList<>()).add(text);
        return this;
    }

    /** Tshark may show more, because a record leaves out what a core does not need. */
    public void assertShownIn(Tshark.Packet packet, Object message) {
        expected.forEach((field, values) -> {
            List<String> shown = new ArrayList<>();
            for (String value : packet.values(field)) {
                shown.add(value.startsWith("0x") ? Long.decode(value).toString() : value.replace(":", ""));
            }
            for (String value : values) {
                assertThat(shown.remove(value))
                        .as("%s = %s among %s, for %s", field, value, packet.values(field), message)
                        .isTrue();
            }
        });
    }

    /** Visits each component that is present by its name, and each entry of a list. */
    public static void forEachComponent(Object record, BiConsumer<String, Object> visitor) {
        visit(shapeOf(record.getClass()), record, visitor);
    }

    private static <R> void visit(RecordShape<R> shape, Object record, BiConsumer<String, Object> visitor) {
        for (int i = 0; i < shape.components().size(); i++) {
            String name = shape.components().get(i).getName();
            Object value = shape.get(shape.type().cast(record), i);
            if (value instanceof List<?> list) {
                list.forEach(entry -> visitor.accept(name, entry));
            } else if (value != null) {
                visitor.accept(name, value);
            }
        }
    }

    static RecordShape<?> shapeOf(Class<?> type) {
        return SHAPES.computeIfAbsent(type, RecordShape::new);
    }

    /** A name without case, spaces or punctuation, so that two spellings of it can be compared. */
    public static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
