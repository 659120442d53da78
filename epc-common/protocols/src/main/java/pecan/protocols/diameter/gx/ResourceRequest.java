package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.inline;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.FlowFilter.TrafficClass;

/**
 * What a UE asks for by a Bearer Resource Command, TS 29.212 §4.5.1. An addition makes a new rule, unless one of its
 * filters is only the identifier of a filter in the rule to extend. A change of QoS alone is a modification whose
 * filters are only identifiers.
 *
 * @param qos the QCI and the GBR that the whole rule should have afterwards
 */
public record ResourceRequest(
        Operation operation, List<Filter> filters, @Nullable RuleQos qos) {
    /** Packet-Filter-Operation (§5.3.57), from 0. */
    public enum Operation {
        DELETION,
        ADDITION,
        MODIFICATION
    }

    /**
     * Packet-Filter-Information, §5.3.56.
     *
     * @param id as the PCRF gave it in {@link Flow#filterId}; a new filter has none
     */
    public record Filter(
            @Nullable Octets id,
            @Nullable Long precedence,
            @Nullable IpFilterRule content,
            @Nullable TrafficClass trafficClass,
            @Nullable FlowDirection direction) {
        public static Filter of(@Nullable Octets id, long precedence, FlowFilter filter) {
            return new Filter(id, precedence, IpFilterRule.of(filter), filter.trafficClass(), filter.direction());
        }

        public static Filter named(Octets id) {
            return new Filter(id, null, null, null, null);
        }
    }

    private static final AvpType<Operation> OPERATION =
            tgpp("Packet-Filter-Operation", 1062).ignorable().enumerated(Operation.class, 0);

    private static final Field<ResourceRequest> CONTENT = inline(Layout.of(
            ResourceRequest.class,
            required(OPERATION),
            repeated(tgpp("Packet-Filter-Information", 1061)
                    .ignorable()
                    .grouped(Layout.of(
                            Filter.class,
                            optional(Flow.FILTER_ID),
                            optional(GxAvps.PRECEDENCE),
                            optional(tgpp("Packet-Filter-Content", 1059)
                                    .ignorable()
                                    .text()
                                    .map(IpFilterRule::parse, IpFilterRule::toString)),
                            optional(Flow.TRAFFIC_CLASS),
                            optional(Flow.DIRECTION)))),
            optional(RuleQos.AVP)));

    static final Field<ResourceRequest> FIELD =
            new Field<>(avps -> OPERATION.first(avps).isPresent() ? CONTENT.read(avps) : null, CONTENT::write);
}
