package pecan.pcrf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.gx.ResourceRequest.Filter;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.diameter.Refusal;

/** Turns a UE's request for bearer resources into a change of its rules, TS 29.212 §4.5.1, or throws a {@link Refusal}. */
final class UeRequest {
    /** More rules than a UE can have bearers. */
    private static final int MOST_RULES = 16;

    private static final long LAST_PRECEDENCE = 255;

    private final SessionRules rules;
    private final List<Rule> own;
    private final ProfileConfig.UeRequests limits;
    private final Supplier<Octets> filterIds;

    UeRequest(SessionRules rules, ProfileConfig.UeRequests limits, Supplier<Octets> filterIds) {
        this.rules = rules;
        this.limits = limits;
        this.filterIds = filterIds;
        own = rules.addedBy(RuleSource.UE);
    }

    /** After a change of profile. The oldest rules have the first claim. */
    static void withdrawForbidden(SessionRules rules, ProfileConfig.UeRequests limits) {
        BitRates total = BitRates.ZERO;
        for (Rule rule : rules.addedBy(RuleSource.UE)) {
            BitRates with = total.plus(guaranteed(rule));
            if (limits.qcis().contains(rule.qos().qci()) && isWithin(with, limits)) {
                total = with;
            } else {
                rules.remove(rule.name());
            }
        }
    }

    void grant(ResourceRequest request) {
        if (request.filters().isEmpty()) {
            throw badFilters("it has no packet filter");
        }
        RuleQos qos = requireNonNullElse(request.qos(), RuleQos.NONE);
        switch (request.operation()) {
            case ADDITION -> add(request.filters(), qos);
            case MODIFICATION -> modify(request.filters(), qos);
            case DELETION -> delete(request.filters(), qos);
        }
    }

    private void add(List<Filter> filters, RuleQos qos) {
        List<Filter> links =
                filters.stream().filter(filter -> filter.content() == null).toList();
        Rule extended = links.isEmpty() ? null : onlyOwner(links);
        if (extended == null && own.size() >= MOST_RULES) {
            throw notAuthorised("it already has " + MOST_RULES + " rules of its own");
        }
        List<Flow> flows = new ArrayList<>(extended == null ? List.of() : extended.flows());
        for (Filter filter : filters) {
            if (filter.content() != null) {
                flows.add(flow(filter, filter.content(), filterIds.get()));
            }
        }
        if (flows.size() > RuleConfig.MOST_FLOWS) {
            throw badFilters("a rule takes up to " + RuleConfig.MOST_FLOWS + " filters");
        }
        rules.add(rule(extended, flows, filters, qos));
    }

    private void modify(List<Filter> filters, RuleQos qos) {
        Rule old = onlyOwner(filters);
        List<Flow> flows = new ArrayList<>(old.flows());
        for (Filter filter : filters) {
            IpFilterRule content = filter.content();
            if (content != null) {
                flows.replaceAll(flow ->
                        Objects.equals(flow.filterId(), filter.id()) ? flow(filter, content, filter.id()) : flow);
            }
        }
        rules.add(rule(old, flows, filters, qos));
    }

    /** A rule goes with its last filter. The QoS is for what is left, if that is of one rule. */
    private void delete(List<Filter> filters, RuleQos qos) {
        List<Rule> owners = owners(filters);
        for (Rule old : owners) {
            List<Flow> flows = new ArrayList<>(old.flows());
            filters.forEach(filter -> flows.removeIf(flow -> Objects.equals(flow.filterId(), filter.id())));
            if (flows.isEmpty()) {
                rules.remove(old.name());
            } else {
                rules.add(rule(old, flows, List.of(), owners.size() == 1 ? qos : RuleQos.NONE));
            }
        }
    }

    private Rule rule(@Nullable Rule old, List<Flow> flows, List<Filter> filters, RuleQos asked) {
        String name = old == null ? freeName() : old.name();
        RuleDefinition before = old == null ? null : old.definition();
        long precedence = before == null ? limits.precedence() + LAST_PRECEDENCE : requireNonNull(before.precedence());
        for (Filter filter : filters) {
            if (filter.precedence() != null) {
                precedence = Math.min(precedence, limits.precedence() + filter.precedence());
            }
        }
        return new Rule(
                name,
                RuleSource.UE,
                new RuleDefinition(
                        name,
                        RatingGroup.DEFAULT,
                        List.copyOf(flows),
                        FlowDirection.BOTH,
                        authorise(old, asked),
                        null,
                        precedence,
                        null));
    }

    private RuleQos authorise(@Nullable Rule old, RuleQos asked) {
        RuleQos before = old == null ? RuleQos.NONE : old.qos();
        Qci qci = asked.qci() != null ? asked.qci() : before.qci();
        BitRates gbr = asked.guaranteed() != null ? asked.guaranteed() : before.guaranteed();
        if (qci == null || !limits.qcis().contains(qci)) {
            throw notAuthorised(qci == null ? "it names no QCI" : "its profile does not allow QCI " + qci);
        }
        Arp arp =
                old != null ? before.arp() : limits.priority() == null ? null : new Arp(limits.priority(), false, true);
        if (!qci.isGuaranteed()) {
            return new RuleQos(qci, null, null, arp);
        }
        if (gbr == null || gbr.equals(BitRates.ZERO)) {
            throw notAuthorised("QCI " + qci + " needs a guaranteed rate");
        }
        BitRates total = gbr;
        for (Rule other : own) {
            total = other.equals(old) ? total : total.plus(guaranteed(other));
        }
        if (!isWithin(total, limits)) {
            throw notAuthorised("it would be guaranteed " + total + ", and its profile allows " + limits.gbr());
        }
        return new RuleQos(qci, gbr, gbr, arp);
    }

    private Rule onlyOwner(List<Filter> filters) {
        List<Rule> owners = owners(filters);
        if (owners.size() > 1) {
            throw badFilters("its filters belong to several rules");
        }
        return owners.getFirst();
    }

    private List<Rule> owners(List<Filter> filters) {
        return filters.stream()
                .map(filter -> own.stream()
                        .filter(rule ->
                                rule.flows().stream().anyMatch(flow -> Objects.equals(flow.filterId(), filter.id())))
                        .findFirst()
                        .orElseThrow(
                                () -> badFilters("a filter is neither readable nor one that the UE has asked for")))
                .distinct()
                .toList();
    }

    private String freeName() {
        Set<String> taken = rules.names();
        int number = 1;
        while (taken.contains(PcrfConfig.UE_RULE + number)) {
            number++;
        }
        return PcrfConfig.UE_RULE + number;
    }

    private static Flow flow(Filter filter, IpFilterRule content, @Nullable Octets id) {
        return new Flow(content, id, filter.trafficClass(), requireNonNullElse(filter.direction(), FlowDirection.BOTH));
    }

    private static BitRates guaranteed(Rule rule) {
        return requireNonNullElse(rule.qos().guaranteed(), BitRates.ZERO);
    }

    private static boolean isWithin(BitRates total, ProfileConfig.UeRequests limits) {
        return total.isWithin(limits.gbr().rates());
    }

    private static Refusal notAuthorised(String reason) {
        return new Refusal(Result.ERROR_BEARER_NOT_AUTHORIZED, reason);
    }

    private static Refusal badFilters(String reason) {
        return new Refusal(Result.ERROR_TRAFFIC_MAPPING_INFO_REJECTED, reason);
    }
}
