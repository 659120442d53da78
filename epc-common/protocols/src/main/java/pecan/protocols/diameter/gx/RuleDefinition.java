package pecan.protocols.diameter.gx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.inline;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.Omissions.either;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.RatingGroup;

/**
 * Charging-Rule-Definition, TS 29.212 §5.3.4: a dynamic rule as it travels. It takes the UE's address to make a
 * {@link PccRule} of it, and where it changes an installed rule, what it leaves out stays as it was.
 */
public record RuleDefinition(
        String name,
        @Nullable RatingGroup ratingGroup,
        List<Flow> flows,
        @Nullable FlowDirection gate,
        @Nullable RuleQos qos,
        @Nullable Boolean online,
        @Nullable Long precedence,
        @Nullable String monitoringKey) {
    private static final long LAST = 0xffff_ffffL;
    private static final int REMOVED = 4;
    private static final List<FlowDirection> GATES =
            List.of(FlowDirection.UP, FlowDirection.DOWN, FlowDirection.BOTH, FlowDirection.NONE);

    /** Although it has no M bit, a flow that cannot be read is not passed over: the rule would match other packets. */
    static final Field<List<Flow>> FLOWS =
            flows(tgpp("Flow-Information", 1058).ignorable().grouped());

    static final Field<RuleQos> QOS = optional(RuleQos.AVP);

    static final Layout<RuleDefinition> LAYOUT = Layout.of(
            RuleDefinition.class,
            required(GxAvps.RULE_NAME),
            optional(CreditAvps.RATING_GROUP),
            FLOWS,
            optional(tgpp("Flow-Status", 511).number().map(RuleDefinition::readGate, GATES::indexOf)),
            QOS,
            optional(GxAvps.ONLINE),
            optional(GxAvps.PRECEDENCE),
            optional(GxAvps.MONITORING_KEY));

    public static RuleDefinition of(PccRule rule) {
        List<Flow> flows = new ArrayList<>();
        for (FlowFilter filter : rule.flows()) {
            flows.add(Flow.of(filter, null));
        }
        RuleQos qos = new RuleQos(rule.qci(), rule.maximum(), rule.guaranteed(), rule.arp());
        return new RuleDefinition(
                rule.name(),
                rule.ratingGroup(),
                List.copyOf(flows),
                rule.gate(),
                qos.equals(RuleQos.NONE) ? null : qos,
                rule.online(),
                rule.precedence(),
                rule.monitoringKey());
    }

    /**
     * The rule to enforce. If it has no flows, the P-GW reports MISSING_FLOW_INFORMATION.
     *
     * @param installed the session's rule of this name, unless it has none or the same decision removes it
     */
    public PccRule toRule(UeAddress ue, @Nullable PccRule installed) {
        PccRule old = installed != null
                ? installed
                : new PccRule(
                        name,
                        LAST,
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        FlowDirection.BOTH,
                        RatingGroup.DEFAULT,
                        null,
                        null);
        List<FlowFilter> filters = new ArrayList<>();
        for (Flow flow : flows) {
            filters.addAll(flow.filters(ue));
        }
        RuleQos given = requireNonNullElse(qos, RuleQos.NONE);
        return new PccRule(
                name,
                requireNonNullElse(precedence, old.precedence()),
                flows.isEmpty() ? old.flows() : List.copyOf(filters),
                either(given.qci(), old.qci()),
                either(given.arp(), old.arp()),
                either(given.maximum(), old.maximum()),
                either(given.guaranteed(), old.guaranteed()),
                requireNonNullElse(gate, old.gate()),
                requireNonNullElse(ratingGroup, old.ratingGroup()),
                either(online, old.online()),
                either(monitoringKey, old.monitoringKey()));
    }

    private static FlowDirection readGate(int status) {
        if (status < 0 || status > REMOVED) {
            throw new MalformedException("unknown value " + status);
        }
        return status == REMOVED ? FlowDirection.NONE : GATES.get(status);
    }

    private static Field<List<Flow>> flows(AvpType<List<Avp>> group) {
        Field<Flow> content = inline(Flow.LAYOUT);
        return new Field<>(
                avps -> {
                    List<Flow> flows = new ArrayList<>();
                    for (Avp avp : group.all(avps)) {
                        flows.add(requireNonNull(content.read(avp.members())));
                    }
                    return List.copyOf(flows);
                },
                repeated(group.map(content::read, flow -> GxAvps.members(content, flow)))::write);
    }
}
