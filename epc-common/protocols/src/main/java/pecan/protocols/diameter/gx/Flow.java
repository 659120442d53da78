package pecan.protocols.diameter.gx;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.FlowFilter.TrafficClass;

/**
 * Flow-Information, TS 29.212 §5.3.53.
 *
 * @param filterId names a filter that the UE asked for, so that it can later change or delete it
 * @param direction null if unspecified
 */
public record Flow(
        IpFilterRule description,
        @Nullable Octets filterId,
        @Nullable TrafficClass trafficClass,
        @Nullable FlowDirection direction) {
    static final AvpType<Octets> FILTER_ID =
            tgpp("Packet-Filter-Identifier", 1060).ignorable().octets();
    static final AvpType<TrafficClass> TRAFFIC_CLASS = tgpp("ToS-Traffic-Class", 1014)
            .octets(2, 2)
            .map(data -> new TrafficClass(data.get(0), data.get(1)), bits -> Octets.of(bits.value(), bits.mask()));

    private static final List<FlowDirection> DIRECTIONS =
            List.of(FlowDirection.DOWN, FlowDirection.UP, FlowDirection.BOTH);

    static final AvpType<FlowDirection> DIRECTION = tgpp("Flow-Direction", 1080)
            .ignorable()
            .number()
            .map(
                    code -> code >= 1 && code <= DIRECTIONS.size() ? DIRECTIONS.get(code - 1) : null,
                    direction -> 1 + DIRECTIONS.indexOf(direction));

    static final Layout<Flow> LAYOUT = Layout.of(
            Flow.class,
            required(IpFilterRule.FLOW_DESCRIPTION),
            optional(FILTER_ID),
            optional(TRAFFIC_CLASS),
            optional(DIRECTION));

    public static Flow of(FlowFilter filter, @Nullable Octets filterId) {
        return new Flow(IpFilterRule.of(filter), filterId, filter.trafficClass(), filter.direction());
    }

    /** One filter, unless the description lists several ports. Before Release 9 only "in" or "out" gave the direction. */
    public List<FlowFilter> filters(UeAddress ue) {
        FlowDirection implied = description.out() ? FlowDirection.DOWN : FlowDirection.UP;
        return description.filters(requireNonNullElse(direction, implied), trafficClass, ue);
    }
}
