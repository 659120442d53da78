package pecan.pgw;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.RatingGroup;
import pecan.userplane.forwarding.Enforcement;

/** What the PCRF wants for one PDN connection, TS 29.212 §4.5.2. The bearers follow it as fast as they can. */
final class Policy {
    private static final int MOST_RULES = 64;

    /** Takes what no rule of the PCRF's does. */
    private static final Rule REST = new Rule(
            new PccRule(
                    "",
                    Long.MAX_VALUE,
                    List.of(FlowFilter.ANY),
                    null,
                    null,
                    null,
                    null,
                    FlowDirection.BOTH,
                    RatingGroup.DEFAULT,
                    null,
                    null),
            null,
            Map.of());

    private final Pgw pgw;
    private final UeAddress address;
    /** By precedence. */
    private final List<Rule> rules = new ArrayList<>(0);

    private List<Rule> inForce = List.of();
    private BearerQos defaultQos;
    private @Nullable BitRates ambr;
    private boolean online;

    Policy(Pgw pgw, UeAddress address, BearerQos defaultQos, @Nullable BitRates ambr) {
        this.pgw = pgw;
        this.address = address;
        this.defaultQos = Shared.of(defaultQos);
        this.ambr = Shared.orNull(ambr);
    }

    /** Takes a decision, but for the rules that it reports. */
    List<RuleReport> apply(Decision decision) {
        setDefaults(decision.qos(), decision.ambr());
        online = requireNonNullElse(decision.online(), online);
        decision.remove().forEach(this::remove);
        List<RuleReport> failures = new ArrayList<>(decision.install().unreadable());
        for (RuleDefinition definition : decision.install().dynamic()) {
            install(definition.name(), dynamic(definition), failures);
        }
        for (String name : decision.install().predefined()) {
            install(name, pgw.predefinedRule(name), failures);
        }
        return failures;
    }

    /** What is null stays. A default bearer cannot have a guaranteed rate. */
    void setDefaults(@Nullable BearerQos qos, @Nullable BitRates newAmbr) {
        defaultQos = qos == null || qos.qci().isGuaranteed() ? defaultQos : Shared.of(qos);
        ambr = newAmbr == null ? ambr : Shared.of(newAmbr);
    }

    void put(Rule rule) {
        remove(rule.name());
        rules.add(rule);
        rules.sort(Comparator.comparingLong(each -> each.pcc().precedence()));
    }

    void remove(String name) {
        rules.removeIf(rule -> rule.name().equals(name));
    }

    @Nullable
    Rule rule(String name) {
        return named(rules, name);
    }

    private static @Nullable Rule named(List<Rule> rules, String name) {
        return rules.stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    BearerQos defaultQos() {
        return defaultQos;
    }

    @Nullable
    BitRates ambr() {
        return ambr;
    }

    /** The rules that need a dedicated bearer. */
    Map<Rule.Binding, List<Rule>> dedicated() {
        Map<Rule.Binding, List<Rule>> bound = new LinkedHashMap<>();
        for (Rule rule : rules) {
            bound.computeIfAbsent(rule.binding(defaultQos), _ -> new ArrayList<>())
                    .add(rule);
        }
        bound.remove(Rule.Binding.of(defaultQos));
        return bound;
    }

    Set<RatingGroup> onlineGroups() {
        Set<RatingGroup> groups = new LinkedHashSet<>();
        if (online) {
            groups.add(RatingGroup.DEFAULT);
        }
        for (Rule rule : rules) {
            if (rule.isOnline(online)) {
                groups.add(rule.pcc().ratingGroup());
            }
        }
        return groups;
    }

    /** Whether traffic that no rule takes needs credit. */
    boolean isOnline() {
        return online;
    }

    /** The bearer that carries the rule as it now is, or null while it waits for one. */
    @Nullable
    Bearer bearerOf(Rule rule, List<Bearer> bearers) {
        if (rule.binding(defaultQos).equals(Rule.Binding.of(defaultQos))) {
            return bearers.getFirst();
        }
        return bearers.stream()
                .filter(bearer -> bearer.rules().stream().anyMatch(rule::needsSameBearerAs))
                .findFirst()
                .orElse(null);
    }

    /** A rule that waits for its bearer stays as it last was, and a new one does nothing yet. */
    Enforcement enforcement(List<Bearer> bearers) {
        List<Enforcement.Rule> enforced = new ArrayList<>(rules.size() + 1);
        List<Rule> versions = new ArrayList<>(rules.size());
        for (Rule rule : rules) {
            Rule version = bearerOf(rule, bearers) != null ? rule : named(inForce, rule.name());
            if (version != null) {
                versions.add(version);
                enforced.add(
                        version.enforcedOn(requireNonNullElse(bearerOf(version, bearers), bearers.getFirst()), online));
            }
        }
        inForce = List.copyOf(versions);
        enforced.add(REST.enforcedOn(bearers.getFirst(), online));
        return new Enforcement(
                ambr, bearers.stream().skip(1).map(Bearer::enforcement).toList(), enforced);
    }

    private Rule dynamic(RuleDefinition definition) {
        Rule old = rule(definition.name());
        Map<FlowFilter, Octets> ids =
                new HashMap<>(old != null && definition.flows().isEmpty() ? old.filterIds() : Map.of());
        for (Flow flow : definition.flows()) {
            Octets id = flow.filterId();
            if (id != null) {
                flow.filters(address).forEach(filter -> ids.put(filter, id));
            }
        }
        return new Rule(definition.toRule(address, old == null ? null : old.pcc()), null, Map.copyOf(ids));
    }

    private void install(String name, @Nullable Rule rule, List<RuleReport> failures) {
        RuleFailure fault = rule == null || name.isEmpty() ? RuleFailure.UNKNOWN_RULE_NAME : rule.fault();
        if (fault == null && rules.size() == MOST_RULES && rule(name) == null) {
            fault = RuleFailure.RESOURCES_LIMITATION;
        }
        if (fault == null) {
            put(requireNonNull(rule));
        } else {
            remove(name);
            failures.add(RuleReport.failed(List.of(name), fault));
        }
    }
}
