package pecan.deploy.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.document.Names;

/** What a route is given. A value that will not do is a {@link BadInputException}. */
record Request(Map<String, String> parameters, String body) {
    private static final int PAGE = 50;

    /** A part of the path, which is always there. */
    String part(String name) {
        return requireNonNull(parameters.get(name));
    }

    @Nullable
    String text(String name) {
        return parameters.get(name);
    }

    <T> @Nullable T value(String name, Function<String, T> parse) {
        String text = parameters.get(name);
        try {
            return text == null ? null : parse.apply(text);
        } catch (NumberFormatException e) {
            throw new BadInputException(name + " is not valid: expected a whole number");
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " is not valid: " + e.getMessage());
        }
    }

    <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return value(
                name,
                text -> all.stream()
                        .filter(one -> Names.of(one).equals(text))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("expected one of "
                                + all.stream().map(one -> Names.of(one)).collect(joining(", ")))));
    }

    Imsi imsi() {
        return requireNonNull(value("imsi", Imsi::parse));
    }

    String search() {
        String digits = parameters.getOrDefault("search", "");
        if (!digits.matches("\\d*")) {
            throw new BadInputException("search takes digits only");
        }
        return digits;
    }

    @Nullable
    Imsi after() {
        return value("after", Imsi::parse);
    }

    int limit() {
        int limit = requireNonNullElse(value("limit", Integer::valueOf), PAGE);
        if (limit < 1 || limit > Page.MOST) {
            throw new BadInputException("limit must be from 1 to " + Page.MOST);
        }
        return limit;
    }

    <T> T json(Class<T> type) {
        return Json.read(body.isBlank() ? "{}" : body, type);
    }
}
