package pecan.userplane.charging;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.ChargingConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/**
 * Takes closed records to the OFCS, in order and at least once. Each is in the spool before it is sent, and leaves it
 * when it is acknowledged, so an outage or a restart needs no path of its own.
 */
final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);

    /** The most records that are under way at once. */
    private static final int ROUND = 256;

    /** With so many records that the disk has yet to take, bearers keep theirs open. */
    private static final int MOST_UNSAVED = 100_000;

    /** What a write may take on a disk that is in order. */
    private static final Duration WRITE_TIME = ofSeconds(2);

    private static final Duration LAST_CHANCE = ofSeconds(1);

    private record Bearer(@Nullable Imsi imsi, @Nullable Apn apn, ChargingId chargingId) {}

    private final Environment env;
    private final ChargingConfig config;
    private final OfcsLink ofcs;
    private final Spool spool;
    private final long first;
    private final List<Spool.Closed> fresh = new ArrayList<>();
    private final Map<Bearer, Long> firstRecords = new HashMap<>();
    private long numbered;
    private long spooled;
    private long sent;
    private long acknowledged;
    private long waitingBytes;
    private boolean saveIsDue;
    private boolean delivering;
    private boolean outage;
    private boolean stopped;
    private @Nullable String diskProblem;
    private Step<Void> saving = Step.done();

    Outbox(Environment env, ChargingConfig config, OfcsLink ofcs, Spool spool) {
        this.env = env;
        this.config = config;
        this.ofcs = ofcs;
        this.spool = spool;
        numbered = spool.lastNumber();
        spooled = numbered;
        sent = numbered;
        acknowledged = numbered - spool.count();
        first = numbered + 1;
    }

    /** @param record is given its local sequence number */
    void add(LongFunction<Cdr> record) {
        Cdr cdr = record.apply(++numbered);
        fresh.add(new Spool.Closed(cdr, firstOfBearer(cdr), env.nanoTime()));
        waitingBytes += cdr.uplinkBytes() + cdr.downlinkBytes();
        saveAfter(config.batchDelay());
    }

    /** The number of this run's first record. */
    long first() {
        return first;
    }

    /** The OFCS has every record up to this number. */
    long acknowledged() {
        return acknowledged;
    }

    long waitingRecords() {
        return numbered - acknowledged;
    }

    /** The user bytes in this run's records that are not acknowledged. */
    long waitingBytes() {
        return waitingBytes;
    }

    /** The user bytes in the records that have closed too recently to be in the spool. */
    long recentBytes() {
        long since = env.nanoTime() - config.batchDelay().plus(WRITE_TIME).toNanos();
        return fresh.stream()
                .filter(record -> record.closedNanos() - since >= 0)
                .mapToLong(record -> record.cdr().uplinkBytes() + record.cdr().downlinkBytes())
                .sum();
    }

    /** Why the last write has failed, or null if it has not. */
    @Nullable
    String diskProblem() {
        return diskProblem;
    }

    boolean isFull() {
        return fresh.size() >= MOST_UNSAVED;
    }

    /** Sends what the spool holds, unless that is under way. During an outage one record tests the path. */
    void deliver() {
        if (stopped) {
            return;
        }
        ofcs.connect();
        if (delivering || acknowledged >= spooled) {
            return;
        }
        delivering = true;
        long after = acknowledged;
        int most = outage ? 1 : ROUND;
        env.offload(() -> spool.after(after, most))
                .then(this::transfer)
                .onFailure(this::sitOut)
                .always(() -> {
                    delivering = false;
                    deliver();
                });
    }

    Step<Void> stop() {
        return saving.shielded()
                .then(this::save)
                .then(() -> env.within(
                        LAST_CHANCE, "the OFCS is slow", env.until(() -> outage || waitingRecords() == 0, ofMillis(5))))
                .onFailure(slow -> Step.done())
                .then(() -> {
                    stopped = true;
                    return env.offload(() -> {
                        spool.close();
                        return true;
                    });
                })
                .then(ofcs::stop);
    }

    private long firstOfBearer(Cdr cdr) {
        Long sequence = cdr.sequence();
        if (sequence == null) {
            return numbered;
        }
        Bearer bearer = new Bearer(cdr.imsi(), cdr.apn(), cdr.chargingId());
        if (sequence == 1) {
            firstRecords.put(bearer, numbered);
        }
        return Objects.requireNonNullElse(
                cdr.cause().isLast() ? firstRecords.remove(bearer) : firstRecords.get(bearer), numbered);
    }

    private void saveAfter(Duration delay) {
        if (!saveIsDue) {
            saveIsDue = true;
            env.schedule(
                    delay,
                    () -> saving.always(() -> {
                        saveIsDue = false;
                        save();
                    }));
        }
    }

    /** One write at a time. Records that the disk refuses stay in memory for the next. */
    private Step<Void> save() {
        if (saving.hasEnded() && !fresh.isEmpty() && !stopped) {
            List<Spool.Closed> batch = List.copyOf(fresh);
            saving = env.offload(() -> spool.add(batch))
                    .thenDo(count -> {
                        if (diskProblem != null) {
                            LOG.info("the spool takes charging records again");
                            diskProblem = null;
                        }
                        fresh.subList(0, count).clear();
                        spooled += count;
                        deliver();
                    })
                    .onFailure(failure -> {
                        diskProblem = failure.reason();
                        LOG.error(
                                "{} charging records wait in memory, and new sessions are refused: {}",
                                fresh.size(),
                                failure.reason());
                        saveAfter(config.retry());
                        return Step.done();
                    });
        }
        return saving.shielded();
    }

    private Step<Void> transfer(List<Spool.Entry> entries) {
        if (entries.isEmpty()) {
            throw new Failure("records are missing from the spool");
        }
        long sentBefore = sent;
        sent = Math.max(sent, entries.getLast().number());
        return ofcs.send(entries, sentBefore).thenDo(() -> {
            if (outage) {
                LOG.info("the OFCS takes charging records again");
                outage = false;
            }
            for (Spool.Entry entry : entries) {
                waitingBytes -= entry.number() >= first ? entry.userBytes() : 0;
            }
            long last = entries.getLast().number();
            acknowledged = last;
            // Rows that stay go with a later round, or are sent again and dropped as duplicates.
            if (!stopped) {
                env.offload(() -> spool.removeUpTo(last));
            }
        });
    }

    private Step<Void> sitOut(Failure failure) {
        if (!outage) {
            LOG.warn("charging records stay in the spool: {}", failure.reason());
            outage = true;
        }
        return env.pause(config.retry());
    }
}
