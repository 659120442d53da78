package pecan.pgw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.UsageGrant;
import pecan.protocols.diameter.gx.UsageReport;
import pecan.userplane.charging.Usage;

/** The volumes that the PCRF wants to hear of, TS 29.212 §4.5.16 and §4.5.17. */
final class UsageMonitoring {
    private static final class Monitor {
        /** Null for the whole connection. */
        final @Nullable String ruleKey;

        Usage reported;
        boolean granted = true;
        boolean due;
        boolean disabled;

        Monitor(@Nullable String ruleKey, Usage start) {
            this.ruleKey = ruleKey;
            reported = start;
        }
    }

    private final Session session;
    private final Runnable sendReport;
    private Usage whole = Usage.NONE;
    private Map<String, Usage> byRuleKey = Map.of();
    private Map<String, Monitor> monitors = Map.of();

    UsageMonitoring(Session session, Runnable sendReport) {
        this.session = session;
        this.sendReport = sendReport;
    }

    boolean isOn() {
        return !monitors.isEmpty();
    }

    void count(@Nullable String ruleKey, Usage usage) {
        whole = whole.plus(usage);
        if (ruleKey != null) {
            byRuleKey = byRuleKey.isEmpty() ? new HashMap<>() : byRuleKey;
            byRuleKey.merge(ruleKey, usage, Usage::plus);
        }
    }

    void take(UsageGrant grant) {
        Long octets = grant.octets();
        if (octets != null && !grant.disable()) {
            Monitor running = monitors.get(grant.key());
            if (running != null) {
                running.granted = true;
            }
            // What has passed before a new monitor starts is not its business.
            session.collectUsage().thenDo(() -> watch(grant, octets));
        }
        monitors.forEach((key, monitor) -> {
            if ((grant.reportNow() || grant.disable())
                    && (grant.key().isEmpty() || grant.key().equals(key))) {
                monitor.disabled |= grant.disable();
                reportSoon(monitor);
            }
        });
    }

    /** The reports that are due. A key is watched again only if the answer grants more, and nothing between is lost. */
    List<UsageReport> takeDue() {
        List<UsageReport> due = take(monitor -> monitor.due);
        if (!due.isEmpty()) {
            monitors.values().removeIf(monitor -> monitor.disabled);
        }
        return due;
    }

    /** A report that has been answered without a new grant was the last of its key. */
    void dropUngranted() {
        if (isOn()) {
            monitors.values().removeIf(monitor -> !monitor.granted && !monitor.due);
        }
    }

    List<UsageReport> takeAll() {
        return take(monitor -> true);
    }

    private void watch(UsageGrant grant, long octets) {
        String ruleKey = grant.level() == UsageGrant.Level.SESSION ? null : grant.key();
        monitors = monitors.isEmpty() ? new LinkedHashMap<>() : monitors;
        Monitor monitor = monitors.computeIfAbsent(grant.key(), _ -> new Monitor(ruleKey, total(ruleKey)));
        long threshold = monitor.reported.total() + Math.min(octets, Long.MAX_VALUE / 2);
        String watched = monitor.ruleKey;
        session.defaultBearer().tunnel().changePdn(pdn -> pdn.watch(watched, threshold, () -> reportSoon(monitor)));
    }

    private void reportSoon(Monitor monitor) {
        if (monitors.containsValue(monitor)) {
            monitor.due = true;
            sendReport.run();
        }
    }

    private List<UsageReport> take(Predicate<Monitor> which) {
        List<UsageReport> taken = new ArrayList<>();
        monitors.forEach((key, monitor) -> {
            if (which.test(monitor)) {
                Usage used = total(monitor.ruleKey).minus(monitor.reported);
                taken.add(new UsageReport(key, used.uplink(), used.downlink()));
                monitor.reported = total(monitor.ruleKey);
                monitor.due = false;
                monitor.granted = false;
            }
        });
        return taken;
    }

    private Usage total(@Nullable String ruleKey) {
        return ruleKey == null ? whole : byRuleKey.getOrDefault(ruleKey, Usage.NONE);
    }
}
