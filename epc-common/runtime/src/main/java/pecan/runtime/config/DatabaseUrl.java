package pecan.runtime.config;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pecan.protocols.text.Literal;

/** Where a PostgreSQL database is, as psql would be told. It holds no password, so it may be shown. */
public record DatabaseUrl(String text) implements Literal {
    private static final Pattern FORM = Pattern.compile(
            "postgres(?:ql)?://(?:([\\w.-]+)@)?([\\w.-]+(?::\\d{1,5})?/[\\w.-]+)(?:\\?(ssl(?:mode|rootcert|cert|key)=[\\w./-]+(?:&ssl(?:mode|rootcert|cert|key)=[\\w./-]+){0,3}))?");

    public DatabaseUrl {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "expected postgresql://USER@HOST:PORT/DATABASE, perhaps with ?sslmode=verify-full; the password goes in PGPASSWORD or ~/.pgpass");
        }
    }

    public static DatabaseUrl parse(String text) {
        return new DatabaseUrl(text);
    }

    public String jdbc() {
        MatchResult parts = FORM.matcher(text).results().findFirst().orElseThrow();
        return "jdbc:postgresql://" + parts.group(2) + "?"
                + Stream.of(parts.group(1) == null ? null : "user=" + parts.group(1), parts.group(3))
                        .filter(Objects::nonNull)
                        .collect(joining("&"));
    }

    @Override
    public String toString() {
        return text;
    }
}
