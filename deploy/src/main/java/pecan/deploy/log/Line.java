package pecan.deploy.log;

import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.Level;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;
import pecan.runtime.document.Json;

/**
 * One entry of a log, whose texts are already printable.
 *
 * @param trace the lines of a stack trace, if it has one
 */
record Line(
        Instant time, Level level, String node, @Nullable Imsi imsi, String message, List<String> trace) {
    private static final int JSON_VERSION = 1;
    private static final DateTimeFormatter LOCAL =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());
    private static final DateTimeFormatter UTC =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    record JsonForm(
            int version,
            String time,
            String level,
            String node,
            @Nullable Imsi imsi,
            String message,
            @Nullable String trace) {}

    String in(Config.Log.Format format) {
        return switch (format) {
            // An exception may quote a peer too. Indented, no part of it passes for a line of its own.
            case TEXT ->
                LOCAL.format(time) + " " + level + " " + node + ": " + message
                        + trace.stream().map(part -> "\n    " + part).collect(joining());
            case JSON ->
                Json.write(new JsonForm(
                        JSON_VERSION,
                        UTC.format(time),
                        level.toString().toLowerCase(Locale.ROOT),
                        node,
                        imsi,
                        message,
                        trace.isEmpty() ? null : String.join("\n", trace)));
        };
    }
}
