package pecan.runtime.document;

import java.lang.reflect.AnnotatedElement;
import java.util.Locale;
import java.util.regex.Pattern;

/** How Java's names are spelt in documents: in kebab-case. */
public final class Names {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The key that chooses this record among those of its sealed interface. */
    public static String of(Class<?> type) {
        return of(type, type.getSimpleName());
    }

    /** A key as Pecan spells it, in whichever letter case it was written. */
    static String key(String written) {
        return written.toLowerCase(Locale.ROOT);
    }

    static String of(AnnotatedElement element, String javaName) {
        Name name = element.getAnnotation(Name.class);
        return name != null
                ? name.value()
                : WORD_START.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
    }
}
