package pecan.deploy.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.text.Printable;
import pecan.runtime.config.Config;

/**
 * Makes one line of each message, whatever a peer has put into it. Messages with the same pattern are of one kind, and
 * are throttled together, except those for debugging and those of a subscriber whose level is raised.
 */
final class LineAppender extends AppenderBase<ILoggingEvent> {
    static final int LONGEST_MESSAGE = 2000;

    private static final int LONGEST_TRACE = 100;

    private final Consumer<String> out;
    private final @Nullable Consumer<Runnable> afterInterval;
    private final Throttle throttle = new Throttle();
    private boolean counting;
    private Supplier<String> source = () -> "epc";
    private InstantSource clock = InstantSource.system();
    private Config.Log.Format format = Config.Log.Format.TEXT;
    private Predicate<Imsi> isRaised = _ -> false;

    /** @param afterInterval runs a task once the throttle's interval has passed; without it nothing is throttled */
    LineAppender(Consumer<String> out, @Nullable Consumer<Runnable> afterInterval) {
        this.out = out;
        this.afterInterval = afterInterval;
    }

    synchronized void speakFor(Supplier<String> node, InstantSource time, Config.Log.Format form, Levels levels) {
        source = node;
        clock = time;
        format = form;
        isRaised = levels::isRaised;
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        Imsi imsi = Levels.subscriberIn(event.getArgumentArray());
        if (event.getLevel().isGreaterOrEqual(Level.INFO) && (imsi == null || !isRaised.test(imsi)) && !admits(event)) {
            return;
        }
        List<String> trace = event.getThrowableProxy() == null
                ? List.of()
                : ThrowableProxyUtil.asString(event.getThrowableProxy())
                        .lines()
                        .limit(LONGEST_TRACE)
                        .map(part -> safe(part.strip()))
                        .toList();
        out.accept(new Line(
                        clock.instant(),
                        event.getLevel(),
                        source.get(),
                        imsi,
                        safe(String.valueOf(event.getFormattedMessage())),
                        trace)
                .in(format));
    }

    synchronized void endInterval() {
        counting = false;
        throttle.endInterval()
                .forEach(summary ->
                        out.accept(new Line(clock.instant(), Level.WARN, source.get(), null, safe(summary), List.of())
                                .in(format)));
    }

    private boolean admits(ILoggingEvent event) {
        if (afterInterval == null) {
            return true;
        }
        if (!counting) {
            counting = true;
            afterInterval.accept(this::endInterval);
        }
        return throttle.admits(
                String.valueOf(event.getMessage()), () -> safe(String.valueOf(event.getFormattedMessage())));
    }

    private static String safe(String text) {
        return Printable.of(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text);
    }
}
