package pecan.pgw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.PortRange;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.Tft;

/** Chooses the TFT operations that bring a dedicated bearer's filters into line with its rules, TS 23.060 §15.3. */
final class PacketFilters {
    private static final int MOST_FILTERS = 15;
    private static final int PRECEDENCES = 256;
    private static final int EXACT_PRECEDENCES = 192;
    private static final int STEPS_PER_DOUBLING = 4;
    private static final int MOST_STEPS = 48;

    /** A UE sends anything on a bearer that has no uplink filter, so such a bearer gets one for nothing (§15.3.3.4). */
    private static final FlowFilter NOTHING =
            new FlowFilter(FlowDirection.UP, null, Ipv4Prefix.parse("127.0.0.1/32"), PortRange.of(9), null, null);

    private final List<Tft.Filter> present;
    private final Map<FlowFilter, Long> wanted = new LinkedHashMap<>();
    private final BitSet precedencesTaken = new BitSet();

    /** No filter can describe an application, so the uplink of such a rule stays where it would be without it. */
    PacketFilters(Bearer bearer, List<Rule> rules) {
        present = bearer.filters();
        for (Rule rule : rules) {
            if (rule.application() == null) {
                rule.pcc()
                        .flows()
                        .forEach(flow -> wanted.putIfAbsent(flow, rule.pcc().precedence()));
            }
        }
        if (wanted.keySet().stream().noneMatch(flow -> flow.direction().includes(true))) {
            wanted.put(NOTHING, Long.MAX_VALUE);
        }
        bearer.session()
                .bearers()
                .forEach(any -> any.filters().forEach(filter -> precedencesTaken.set(filter.precedence())));
    }

    /** Whether one TFT can hold them all. */
    boolean fit() {
        return wanted.size() <= MOST_FILTERS
                && Tft.create(wanted.keySet().stream()
                                .map(flow -> new Tft.Filter(0, 0, flow))
                                .toList())
                        .fits();
    }

    /** The next operation, or null if none is needed. Filters are added before others go, so that some always remain. */
    @Nullable
    Tft next() {
        List<FlowFilter> missing = wanted.keySet().stream()
                .filter(flow ->
                        present.stream().noneMatch(filter -> filter.flow().equals(flow)))
                .toList();
        List<Integer> surplus = present.stream()
                .filter(filter -> !wanted.containsKey(filter.flow()))
                .map(Tft.Filter::id)
                .toList();
        if (missing.isEmpty()) {
            return surplus.isEmpty() ? null : Tft.deleteFilters(surplus);
        }
        if (missing.size() == surplus.size()) {
            return Tft.replace(numbered(missing, surplus));
        }
        if (present.isEmpty() || present.size() + missing.size() > MOST_FILTERS) {
            return Tft.create(numbered(List.copyOf(wanted.keySet()), idsBeside(List.of())));
        }
        return Tft.add(numbered(missing, idsBeside(present)));
    }

    private List<Tft.Filter> numbered(List<FlowFilter> flows, List<Integer> ids) {
        List<Tft.Filter> filters = new ArrayList<>();
        for (FlowFilter flow : flows) {
            filters.add(
                    new Tft.Filter(ids.get(filters.size()), takePrecedence(requireNonNull(wanted.get(flow))), flow));
        }
        return filters;
    }

    /**
     * The first free one from the rule's own, since no two filters of a PDN connection may share one. A rule has 32 bits
     * for it and a filter 8, so the high ones are squeezed together, in their order.
     */
    private int takePrecedence(long ofRule) {
        double doublings = Math.log((double) ofRule / EXACT_PRECEDENCES) / Math.log(2);
        int free = precedencesTaken.nextClearBit(
                ofRule < EXACT_PRECEDENCES
                        ? (int) ofRule
                        : EXACT_PRECEDENCES + (int) Math.min(STEPS_PER_DOUBLING * doublings, MOST_STEPS));
        free = free < PRECEDENCES ? free : precedencesTaken.previousClearBit(PRECEDENCES - 1);
        precedencesTaken.set(free);
        return free;
    }

    private static List<Integer> idsBeside(List<Tft.Filter> taken) {
        return IntStream.rangeClosed(1, MOST_FILTERS)
                .filter(id -> taken.stream().noneMatch(filter -> filter.id() == id))
                .boxed()
                .toList();
    }
}
