package pecan.protocols.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;

/** A message's header fields, in order. Names are compared without letter case. */
public record Headers(List<Field> fields) {
    public static final Headers NONE = new Headers(List.of());

    public record Field(String name, String value) {
        public Field {
            if (hasLineBreak(name) || hasLineBreak(value)) {
                throw new MalformedException("a header field has a line break");
            }
        }

        private static boolean hasLineBreak(String text) {
            return text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0;
        }

        boolean is(String wanted) {
            return name.equalsIgnoreCase(wanted);
        }
    }

    public Headers {
        fields = List.copyOf(fields);
    }

    public @Nullable String first(String name) {
        for (Field field : fields) {
            if (field.is(name)) {
                return field.value();
            }
        }
        return null;
    }

    public String require(String name) {
        String value = first(name);
        if (value == null) {
            throw new MalformedException("Missing " + name);
        }
        return value;
    }

    public List<String> all(String name) {
        return fields.stream().filter(field -> field.is(name)).map(Field::value).toList();
    }

    /** Whether a field that lists words, such as Supported, has this one. */
    public boolean lists(String name, String word) {
        return all(name).stream()
                .flatMap(value -> Syntax.split(value, ',').stream())
                .anyMatch(word::equalsIgnoreCase);
    }

    /** Adds a field at the end. */
    public Headers plus(String name, Object value) {
        return plus(List.of(new Field(name, value.toString())));
    }

    /** Adds the other's fields of these names at the end. */
    public Headers plusThoseOf(Headers other, String... names) {
        return plus(Stream.of(names)
                .flatMap(name -> other.fields.stream().filter(field -> field.is(name)))
                .toList());
    }

    private Headers plus(List<Field> more) {
        return new Headers(Stream.concat(fields.stream(), more.stream()).toList());
    }

    /** Adds a field before any of its name, as a proxy does with Via. */
    public Headers onTop(String name, Object value) {
        List<Field> changed = new ArrayList<>(fields);
        changed.add(Math.max(0, indexOf(name)), new Field(name, value.toString()));
        return new Headers(changed);
    }

    public Headers withoutTop(String name) {
        List<Field> changed = new ArrayList<>(fields);
        int top = indexOf(name);
        if (top >= 0) {
            changed.remove(top);
        }
        return new Headers(changed);
    }

    public Headers withTop(String name, Object value) {
        List<Field> changed = new ArrayList<>(fields);
        int top = indexOf(name);
        if (top < 0) {
            return plus(name, value);
        }
        changed.set(top, new Field(name, value.toString()));
        return new Headers(changed);
    }

    public Headers without(String... names) {
        return new Headers(fields.stream()
                .filter(field -> Stream.of(names).noneMatch(field::is))
                .toList());
    }

    private int indexOf(String name) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).is(name))
                .findFirst()
                .orElse(-1);
    }
}
