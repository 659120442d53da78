package pecan.runtime.document;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;

/** The shape of a record: a mapping with a key for each component. */
final class Section implements Shape {
    private static final ClassValue<Section> SECTIONS = new ClassValue<>() {
        @Override
        protected Section computeValue(Class<?> type) {
            return new Section(type);
        }
    };

    record Field(
            String key,
            Shape shape,
            @Nullable String defaultText,
            boolean isNullable,
            boolean isShorthand,
            String doc) {
        boolean isRequired() {
            return defaultText == null && !isNullable && !shape.canBeLeftOut();
        }

        Optional<Node> defaultNode(Origin origin) {
            return Optional.ofNullable(defaultText).map(text -> YamlReader.read(text, _ -> origin));
        }
    }

    private final RecordShape<?> record;

    /** Worked out on first use, because a record may contain itself. */
    private volatile @Nullable Map<String, Field> fields;

    private Section(Class<?> type) {
        if (!type.isRecord()) {
            throw new IllegalStateException(type + " is not a record");
        }
        record = new RecordShape<>(type);
    }

    static Section of(Class<?> type) {
        return SECTIONS.get(type);
    }

    Class<?> type() {
        return record.type();
    }

    /** The fields by key, in the order of the components. */
    Map<String, Field> fields() {
        Map<String, Field> known = fields;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int i = 0; i < record.components().size(); i++) {
                Field field = field(record.components().get(i), record.isOptional(i));
                known.put(field.key(), field);
            }
            fields = known;
        }
        return known;
    }

    Optional<Field> shorthand() {
        return fields().values().stream().filter(Field::isShorthand).findFirst();
    }

    Object build(@Nullable Object[] values) {
        return record.build(values);
    }

    private static Field field(RecordComponent component, boolean isNullable) {
        Default fallback = component.getAnnotation(Default.class);
        return new Field(
                Names.of(component, component.getName()),
                Shape.of(component.getGenericType(), component.getAnnotation(Range.class)),
                fallback == null ? null : fallback.value(),
                isNullable,
                component.isAnnotationPresent(Shorthand.class),
                Shape.doc(component));
    }
}
