package pecan.pgw;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gy.FinalUnit;
import pecan.protocols.diameter.gy.ReportingReason;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.diameter.gy.ServiceRequest;
import pecan.protocols.diameter.gy.UsedUnits;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.userplane.charging.Usage;
import pecan.userplane.forwarding.Pdn;

/**
 * One rating group's credit, TS 32.299 §6.5. A grant counts from the report that it answers, so the engine goes on with
 * the rest of the old one meanwhile. Time runs from a grant until it is used up, whether or not packets pass.
 */
final class Quota {
    /** Far beyond any grant, and far from where sums overflow. */
    private static final long UNLIMITED = Long.MAX_VALUE / 4;

    private final Session session;
    private final Environment env;
    private final RatingGroup group;
    private final Runnable onDue;
    private final List<Timer> timers = new ArrayList<>(0);
    private Usage used = Usage.NONE;
    private Usage reported = Usage.NONE;
    private long unreportedNanos;
    private @Nullable Long runningSince;
    private @Nullable FinalUnit finalUnit;
    private @Nullable ReportingReason due;
    private boolean asked;
    private boolean spent;
    /** No rule is charged to it at present. */
    private boolean retired;

    private int grants;

    Quota(Session session, RatingGroup group, Runnable onDue) {
        this.session = session;
        this.group = group;
        this.onDue = onDue;
        env = session.pgw().env();
    }

    void count(Usage usage) {
        used = used.plus(usage);
    }

    long unreportedBytes() {
        return used.minus(reported).total();
    }

    boolean isDue() {
        return due != null || !(asked || retired);
    }

    /** Whether the OCS has said that there is no more. */
    boolean isSpent() {
        return spent && asked && !retired;
    }

    /** Where its HTTP is sent, once it is spent. */
    @Nullable
    String portal() {
        return isSpent() && finalUnit != null ? finalUnit.url() : null;
    }

    void reportFor(ReportingReason reason) {
        if (!retired) {
            due = due == null || due == ReportingReason.FINAL ? reason : due;
            onDue.run();
        }
    }

    /** A group that has lost its last rule gives its grant back. It stays, since the engine's totals go on. */
    void setNeeded(boolean needed) {
        if (retired != needed) {
            return;
        }
        retired = !needed;
        if (retired) {
            stop();
            limit(0, UNLIMITED, () -> {});
            due = asked ? ReportingReason.FINAL : null;
        } else {
            asked = false;
        }
    }

    /** What an initial request or an update says of it. A final report asks for nothing. */
    ServiceRequest request() {
        ReportingReason reason = due;
        due = null;
        if (!asked) {
            asked = true;
            return unreportedBytes() == 0
                    ? ServiceRequest.first(group)
                    : new ServiceRequest(group, true, takeUnits(), null);
        }
        return new ServiceRequest(group, reason != ReportingReason.FINAL, takeUnits(), reason);
    }

    ServiceRequest lastReport() {
        return new ServiceRequest(group, false, takeUnits(), ReportingReason.FINAL);
    }

    /** Null stands for an answer that says nothing of the group. */
    void take(@Nullable ServiceGrant grant) {
        if (retired) {
            return;
        }
        stop();
        due = due == ReportingReason.FORCED_REAUTHORISATION ? due : null;
        if (grant != null && grant.result().equals(Result.CREDIT_CONTROL_NOT_APPLICABLE)) {
            release();
            return;
        }
        if (grant != null && grant.validity() != null && grant.validity().isPositive()) {
            timers.add(env.schedule(grant.validity(), () -> reportFor(ReportingReason.VALIDITY_TIME)));
        }
        boolean granted =
                grant != null && grant.result().isSuccess() && (grant.bytes() != null || grant.time() != null);
        spent = !granted || Long.valueOf(0).equals(requireNonNull(grant).bytes());
        finalUnit = grant != null && (granted || grant.finalUnit() != null) ? grant.finalUnit() : finalUnit;
        if (spent) {
            limit(0, UNLIMITED, () -> {});
        } else {
            runningSince = env.nanoTime();
            watchVolume(requireNonNull(grant));
            watchTime(grant);
        }
    }

    /** Lets everything pass until the next grant. It is still counted, and reported then. */
    void release() {
        if (!retired) {
            cancelTimers();
            spent = false;
            limit(UNLIMITED, UNLIMITED, () -> {});
        }
    }

    private void watchVolume(ServiceGrant grant) {
        long bytes = Math.min(requireNonNullElse(grant.bytes(), UNLIMITED), UNLIMITED);
        long threshold = finalUnit != null ? 0 : Math.min(requireNonNullElse(grant.volumeThreshold(), 0L), bytes - 1);
        long limit = reported.total() + bytes;
        limit(limit, limit - threshold, threshold > 0 ? () -> reportFor(ReportingReason.THRESHOLD) : this::runOut);
    }

    private void watchTime(ServiceGrant grant) {
        Duration time = grant.time();
        Duration threshold = grant.timeThreshold();
        if (time != null) {
            timers.add(env.schedule(time, () -> {
                limit(0, UNLIMITED, () -> {});
                runOut();
            }));
        }
        if (time != null
                && finalUnit == null
                && threshold != null
                && threshold.isPositive()
                && threshold.compareTo(time) < 0) {
            timers.add(env.schedule(time.minus(threshold), () -> reportFor(ReportingReason.THRESHOLD)));
        }
    }

    private void runOut() {
        stop();
        spent = finalUnit != null;
        reportFor(spent ? ReportingReason.FINAL : ReportingReason.QUOTA_EXHAUSTED);
    }

    private void limit(long total, long low, Runnable whenLow) {
        int grant = ++grants;
        Pdn.Credit credit = new Pdn.Credit(total, low, finalUnit != null && finalUnit.url() != null);
        Runnable unlessReplaced = () -> {
            if (grant == grants) {
                whenLow.run();
            }
        };
        session.defaultBearer().tunnel().changePdn(pdn -> pdn.grant(group, credit, unlessReplaced));
    }

    /** No more time is charged until the next grant. */
    void stop() {
        cancelTimers();
        readClock();
        runningSince = null;
    }

    private void cancelTimers() {
        timers.forEach(Timer::cancel);
        timers.clear();
    }

    private void readClock() {
        if (runningSince != null) {
            long now = env.nanoTime();
            unreportedNanos += now - runningSince;
            runningSince = now;
        }
    }

    /** What is left of a second goes into the next report. */
    private UsedUnits takeUnits() {
        readClock();
        Usage usage = used.minus(reported);
        Duration time = ofSeconds(Duration.ofNanos(unreportedNanos).toSeconds());
        reported = used;
        unreportedNanos -= time.toNanos();
        return new UsedUnits(usage.uplink(), usage.downlink(), time);
    }
}
