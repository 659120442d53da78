package pecan.userplane.forwarding;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.RateLimit;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.step.Failure;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.packet.Detections;
import pecan.userplane.packet.Fragments;
import pecan.userplane.packet.PacketFields;
import pecan.userplane.packet.Signature;

/**
 * A PDN connection in the P-GW's engine: its addresses, bearers, rules and credit. Only the worker's thread may call
 * it. The tasks that are given to it run on the node's thread.
 */
public final class Pdn {
    private static final Rule[] NO_RULES = {};

    final UeAddress address;
    final PdnEvents events;

    private final Workshop workshop;
    /** The default bearer is the first. */
    private final List<Anchor> bearers = new ArrayList<>(1);

    private Rule[] rules = NO_RULES;
    private @Nullable RateLimit ambr;
    private Map<RatingGroup, Budget> credits = Map.of();
    private Map<String, Budget> monitors = Map.of();
    private @Nullable Budget wholeMonitor;
    private long bytesOfRemovedBearers;
    private @Nullable Fragments<String> fragments;
    private @Nullable Detections detections;

    /**
     * A rating group's credit, in bytes since the connection opened.
     *
     * @param low where the P-GW wants to be told
     * @param redirects whether HTTP is the P-GW's to answer once the limit is reached
     */
    public record Credit(long limit, long low, boolean redirects) {}

    Pdn(UeAddress address, PdnEvents events, Workshop workshop) {
        this.address = address;
        this.events = events;
        this.workshop = workshop;
    }

    /** Replaces the rules. Limits that stay as they were keep their state. */
    public void enforce(Enforcement enforcement) {
        collect();
        ambr = workshop.limit(enforcement.ambr(), ambr);
        for (Enforcement.Bearer described : enforcement.dedicated()) {
            Anchor bearer = bearer(described.local());
            bearer.limit = workshop.limit(described.maximum(), bearer.limit);
            bearer.admitted = workshop.matcher(described.admitted());
        }
        Rule[] next = new Rule[enforcement.rules().size()];
        for (int i = 0; i < next.length; i++) {
            Enforcement.Rule rule = enforcement.rules().get(i);
            Rule old = named(rule.service().rule());
            next[i] = new Rule(rule, this, workshop.limit(rule.maximum(), old == null ? null : old.limit), workshop);
        }
        rules = next;
    }

    /** A rating group that is charged online passes nothing before its first grant. */
    public void grant(RatingGroup group, Credit credit, Runnable whenLow) {
        credit(group).limitTo(credit.limit(), credit.redirects());
        credit(group).ringAt(credit.low(), () -> workshop.tell(whenLow));
    }

    /** Calls back once, when the rules with this key, or with null all, have forwarded so much since it opened. */
    public void watch(@Nullable String monitoringKey, long total, Runnable then) {
        if (monitoringKey == null && wholeMonitor == null) {
            wholeMonitor = new Budget(bytesOfRemovedBearers
                    + bearers.stream().mapToLong(Anchor::bytes).sum());
        }
        Budget budget = monitoringKey == null ? requireNonNull(wholeMonitor) : monitor(monitoringKey);
        budget.ringAt(total, () -> workshop.tell(then));
    }

    /** The first rule that takes the packet. Later fragments have no ports, and go the way of their first. */
    @Nullable
    Rule classify(PacketFields packet, ByteBuffer buffer) {
        if (packet.piece() == PacketFields.Piece.WHOLE) {
            return match(packet, buffer);
        }
        if (fragments == null) {
            fragments = new Fragments<>();
        }
        Rule rule = packet.piece() == PacketFields.Piece.LATER ? named(fragments.recall(packet)) : null;
        rule = rule != null ? rule : match(packet, buffer);
        if (rule != null && packet.piece() == PacketFields.Piece.FIRST) {
            fragments.remember(packet, rule.service.rule());
        }
        return rule;
    }

    /** Why a packet of this rule may not pass on this bearer. If it may, it has been paid for. */
    @Nullable
    DropReason police(Rule rule, Anchor bearer, boolean uplink, int length) {
        if (!rule.gate.includes(uplink)) {
            return DropReason.GATE_CLOSED;
        }
        if (rule.credit != null && rule.credit.isSpent()) {
            return DropReason.NO_CREDIT;
        }
        if (!RateLimit.admits(rule.limit, uplink, length)) {
            return DropReason.FLOW_MBR;
        }
        if (!RateLimit.admits(bearer.limit != null ? bearer.limit : ambr, uplink, length)) {
            return bearer.limit != null ? DropReason.BEARER_MBR : DropReason.APN_AMBR;
        }
        if (rule.credit != null) {
            rule.credit.count(length);
        }
        return null;
    }

    /** For a {@link Lookahead}. The last rule takes most packets. */
    long touch(boolean uplink) {
        long sum = RateLimit.admits(ambr, uplink, 0) ? 1 : 0;
        if (uplink && address.ipv4() != null) {
            sum += address.ipv4().bits();
        }
        return rules.length == 0 ? sum : sum + rules[rules.length - 1].touch(uplink);
    }

    void count(int length) {
        if (wholeMonitor != null) {
            wholeMonitor.count(length);
        }
    }

    /** Hands over what the rules have counted. */
    void collect() {
        List<PdnEvents.Use> uses = new ArrayList<>(0);
        for (Rule rule : rules) {
            rule.collect(uses);
        }
        if (!uses.isEmpty()) {
            workshop.tell(() -> events.used(uses));
        }
    }

    TunnelCounters uncollectedOn(Anchor bearer) {
        TunnelCounters sum = TunnelCounters.ZERO;
        for (Rule rule : rules) {
            sum = sum.plus(rule.uncollectedOn(bearer));
        }
        return sum;
    }

    void add(Anchor bearer) {
        bearers.add(bearer);
    }

    /** Its rules go with it; with the default bearer, all do. */
    void remove(Anchor bearer) {
        collect();
        boolean all = bearer.isDefault();
        rules = Arrays.stream(rules)
                .filter(rule -> !all && !rule.bearer.equals(bearer))
                .toArray(Rule[]::new);
        bytesOfRemovedBearers += bearer.bytes();
        bearers.remove(bearer);
    }

    Anchor bearer(Teid local) {
        for (Anchor bearer : bearers) {
            if (bearer.teid == local.value()) {
                return bearer;
            }
        }
        throw new Failure("the PDN connection has no bearer with TEID " + local);
    }

    Budget credit(RatingGroup group) {
        credits = credits.isEmpty() ? HashMap.newHashMap(1) : credits;
        return credits.computeIfAbsent(group, _ -> new Budget(0));
    }

    Budget monitor(String key) {
        monitors = monitors.isEmpty() ? HashMap.newHashMap(1) : monitors;
        return monitors.computeIfAbsent(key, _ -> new Budget(0));
    }

    private @Nullable Rule match(PacketFields packet, ByteBuffer buffer) {
        for (Rule rule : rules) {
            if (rule.flows.matches(packet) && (rule.application == null || detects(rule.application, packet, buffer))) {
                return rule;
            }
        }
        return null;
    }

    private boolean detects(Signature application, PacketFields packet, ByteBuffer buffer) {
        if (detections == null) {
            detections = new Detections();
        }
        return detections.includes(application, packet, buffer);
    }

    private @Nullable Rule named(@Nullable String name) {
        for (Rule rule : rules) {
            if (rule.service.rule().equals(name)) {
                return rule;
            }
        }
        return null;
    }
}
