package pecan.deploy.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.OfSubscriber;
import pecan.runtime.admin.LogApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * How much a process logs, of everything and of single subscribers. It filters only while a subscriber's level is
 * raised, so that otherwise a line that is not logged costs one comparison. Any thread may use it.
 */
final class Levels extends TurboFilter {
    private final LoggerContext logs;
    private final Config.Log configured;
    private Config.Log.Level level;
    private volatile Map<Imsi, Config.Log.Level> raised = Map.of();

    Levels(LoggerContext logs, Config.Log configured) {
        this.logs = logs;
        this.configured = configured;
        level = configured.level();
        apply(level, configured.imsis());
    }

    /** Whom a line is about: the first of its arguments that names a subscriber. */
    static @Nullable Imsi subscriberIn(@Nullable Object @Nullable [] arguments) {
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            if (arguments[i] instanceof Imsi imsi) {
                return imsi;
            }
            if (arguments[i] instanceof OfSubscriber owned) {
                return owned.subscriber();
            }
        }
        return null;
    }

    void serve(Operations operations) {
        operations.query(LogApi.STATE, () -> Step.of(state()));
        operations.command(LogApi.SET, change -> Step.of(change).thenDo(this::set));
        operations.command(LogApi.RESET, reset -> Step.of(reset).thenDo(this::reset));
    }

    boolean isRaised(Imsi imsi) {
        return raised.containsKey(imsi);
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level importance,
            @Nullable String pattern,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable cause) {
        Imsi imsi = subscriberIn(arguments);
        Config.Log.Level own = imsi == null ? null : raised.get(imsi);
        return own != null && importance.isGreaterOrEqual(Level.toLevel(own.name()))
                ? FilterReply.ACCEPT
                : FilterReply.NEUTRAL;
    }

    private synchronized LogApi.State state() {
        return new LogApi.State(
                level,
                new TreeMap<>(raised)
                        .entrySet().stream()
                                .map(entry -> new LogApi.Raised(entry.getKey(), entry.getValue()))
                                .toList());
    }

    private synchronized void set(LogApi.Change change) {
        Imsi imsi = change.imsi();
        if (imsi == null) {
            apply(change.level(), raised);
            return;
        }
        Map<Imsi, Config.Log.Level> next = new HashMap<>(raised);
        next.put(imsi, change.level());
        if (next.size() > Config.Log.MOST_IMSIS) {
            throw new Failure(Config.Log.MOST_IMSIS + " subscribers already have a level of their own; reset some");
        }
        apply(level, next);
    }

    private synchronized void reset(LogApi.Reset reset) {
        Imsi imsi = reset.imsi();
        if (imsi == null) {
            apply(configured.level(), configured.imsis());
            return;
        }
        Map<Imsi, Config.Log.Level> next = new HashMap<>(raised);
        next.remove(imsi);
        apply(level, next);
    }

    private synchronized void apply(Config.Log.Level general, Map<Imsi, Config.Log.Level> imsis) {
        level = general;
        raised = Map.copyOf(imsis);
        logs.getLogger("pecan").setLevel(Level.toLevel(general.name()));
        if (imsis.isEmpty()) {
            logs.getTurboFilterList().remove(this);
        } else {
            logs.getTurboFilterList().addIfAbsent(this);
        }
    }
}
