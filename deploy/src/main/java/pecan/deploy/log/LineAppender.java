package pecan.deploy.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.text.Printable;

/**
 * Makes one line of each message, whatever a peer has put into it. Messages with the same pattern are of one kind, and
 * are throttled together, except those for debugging.
 */
final class LineAppender extends AppenderBase<ILoggingEvent> {
    static final int LONGEST_MESSAGE = 2000;

    private static final int LONGEST_TRACE = 100;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final Supplier<String> source;
    private final Consumer<String> out;
    private final Consumer<Runnable> afterInterval;
    private final Throttle throttle = new Throttle();
    private boolean counting;

    /** @param afterInterval runs a task once the throttle's interval has passed */
    LineAppender(Supplier<String> source, Consumer<String> out, Consumer<Runnable> afterInterval) {
        this.source = source;
        this.out = out;
        this.afterInterval = afterInterval;
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        if (event.getLevel().isGreaterOrEqual(Level.INFO) && !admits(event)) {
            return;
        }
        StringBuilder text = new StringBuilder(line(event.getInstant(), event.getLevel(), event.getFormattedMessage()));
        if (event.getThrowableProxy() != null) {
            // An exception may quote a peer too. Indented, no part of it passes for a line of its own.
            ThrowableProxyUtil.asString(event.getThrowableProxy())
                    .lines()
                    .limit(LONGEST_TRACE)
                    .forEach(part -> text.append("\n    ").append(safe(part.strip())));
        }
        out.accept(text.toString());
    }

    synchronized void endInterval() {
        counting = false;
        throttle.endInterval().forEach(summary -> out.accept(line(Instant.now(), Level.WARN, summary)));
    }

    private boolean admits(ILoggingEvent event) {
        if (!counting) {
            counting = true;
            afterInterval.accept(this::endInterval);
        }
        return throttle.admits(
                String.valueOf(event.getMessage()), () -> safe(String.valueOf(event.getFormattedMessage())));
    }

    private String line(Instant time, Level level, @Nullable String message) {
        return TIME.format(time) + " " + level + " " + source.get() + ": " + safe(String.valueOf(message));
    }

    private static String safe(String text) {
        return Printable.of(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text);
    }
}
