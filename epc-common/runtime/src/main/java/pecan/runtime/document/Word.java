package pecan.runtime.document;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.security.Key;
import pecan.protocols.text.Literal;
import pecan.runtime.config.Password;

/** The shape of a value that is written as one scalar. */
sealed interface Word extends Shape {
    /** Reads the text, or throws an {@link IllegalArgumentException} that says what was expected. */
    Object parse(String text);

    /** What a person may write, for the table of keys. */
    String takes();

    /** The shape for a type, or null if its values are not single words. */
    static @Nullable Word of(Class<?> type, @Nullable Range range) {
        double min = range == null ? Double.NEGATIVE_INFINITY : range.min();
        double max = range == null ? Double.POSITIVE_INFINITY : range.max();
        if (Literal.class.isAssignableFrom(type)) {
            return Parsed.of(type);
        } else if (type.isEnum()) {
            return Constant.of(type);
        } else if (type == int.class || type == Integer.class) {
            return new Whole((int) min, (int) max, false);
        } else if (type == long.class || type == Long.class) {
            return new Whole((long) min, (long) max, true);
        } else if (type == double.class || type == Double.class) {
            return new Decimal(min, max);
        } else if (type == boolean.class || type == Boolean.class) {
            return new Flag();
        } else if (type == Duration.class) {
            return new Time();
        }
        return type == String.class ? new Text() : null;
    }

    private static String bounds(@Nullable String min, @Nullable String max) {
        if (min == null) {
            return max == null ? "" : " up to " + max;
        }
        return max == null ? " of at least " + min : " from " + min + " to " + max;
    }

    record Text() implements Word {
        @Override
        public Object parse(String text) {
            return text;
        }

        @Override
        public String takes() {
            return "text";
        }
    }

    record Flag() implements Word {
        @Override
        public Object parse(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on" -> true;
                case "false", "no", "off" -> false;
                default -> throw new IllegalArgumentException("expected " + takes());
            };
        }

        @Override
        public String takes() {
            return "true or false";
        }
    }

    /** Decimal, also with leading zeros, or hex after {@code 0x}. */
    record Whole(long min, long max, boolean isLong) implements Word {
        private static final Pattern NUMBER = Pattern.compile("([-+]?[0-9]{1,40})|0[xX](\\p{XDigit}{1,40})");

        @Override
        public Object parse(String text) {
            Matcher matcher = NUMBER.matcher(text);
            if (!matcher.matches()) {
                throw new IllegalArgumentException("expected " + takes());
            }
            BigInteger value = matcher.group(1) != null ? new BigInteger(text) : new BigInteger(matcher.group(2), 16);
            if (value.compareTo(BigInteger.valueOf(min)) < 0 || value.compareTo(BigInteger.valueOf(max)) > 0) {
                throw new IllegalArgumentException("expected a whole number from " + min + " to " + max);
            }
            if (isLong) {
                return value.longValue();
            }
            return value.intValue();
        }

        boolean hasMin() {
            return min != (isLong ? Long.MIN_VALUE : Integer.MIN_VALUE);
        }

        boolean hasMax() {
            return max != (isLong ? Long.MAX_VALUE : Integer.MAX_VALUE);
        }

        @Override
        public String takes() {
            return "a whole number"
                    + bounds(hasMin() ? Long.toString(min) : null, hasMax() ? Long.toString(max) : null);
        }
    }

    record Decimal(double min, double max) implements Word {
        private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?");

        @Override
        public Object parse(String text) {
            double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
            if (!Double.isFinite(value) || value < min || value > max) {
                throw new IllegalArgumentException(
                        "expected " + takes() + (text.contains(",") ? ", with a point and no comma" : ""));
            }
            return value;
        }

        @Override
        public String takes() {
            return "a number" + bounds(plain(min), plain(max));
        }

        private static @Nullable String plain(double bound) {
            return Double.isFinite(bound)
                    ? BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()
                    : null;
        }
    }

    record Time() implements Word {
        @Override
        public Object parse(String text) {
            return Durations.parse(text);
        }

        @Override
        public String takes() {
            return "a duration";
        }
    }

    record Constant(Map<String, Object> byName) implements Word {
        static Constant of(Class<?> type) {
            Map<String, Object> byName = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                byName.put(Names.of((Enum<?>) constant), constant);
            }
            return new Constant(byName);
        }

        @Override
        public Object parse(String text) {
            Object constant = byName.get(text.toLowerCase(Locale.ROOT).replace('_', '-'));
            if (constant == null) {
                throw new IllegalArgumentException("expected " + takes());
            }
            return constant;
        }

        @Override
        public String takes() {
            return Nearest.alternatives(byName.keySet());
        }
    }

    /** A {@link Literal}, read by its own static parse. */
    record Parsed(Class<?> type, Method parser) implements Word {
        static Parsed of(Class<?> type) {
            try {
                Method parser = type.getDeclaredMethod("parse", String.class);
                parser.setAccessible(true);
                return new Parsed(type, parser);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(type + " is a Literal without a static parse(String)", e);
            }
        }

        /** Only for what people write: an IMSI that came from the network may be anything. */
        void requireDigitsKept(String text) {
            if (type == Imsi.class) {
                Spreadsheets.requireImsiKept(text);
            } else if (type == Msisdn.class) {
                Spreadsheets.requireDigitsKept(text);
            }
        }

        boolean isSecret() {
            return type == Key.class || type == Password.class;
        }

        @Override
        public Object parse(String text) {
            try {
                return parser.invoke(null, text);
            } catch (InvocationTargetException e) {
                throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public String takes() {
            return Names.of(type);
        }
    }
}
