package pecan.userplane.forwarding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.config.ApplicationConfig;

/**
 * All that the P-GW does to one PDN connection's packets, TS 23.203 §6.2.2.
 *
 * @param ambr for the bearers without a guaranteed rate together
 * @param rules in order of precedence. A packet that matches none is dropped.
 */
public record Enforcement(@Nullable BitRates ambr, List<Bearer> dedicated, List<Rule> rules) {
    public static final Enforcement NOTHING = new Enforcement(null, List.of(), List.of());
    /**
     * @param maximum present for a bearer with a guaranteed rate
     * @param admitted the uplink packets that a UE may send on it
     */
    public record Bearer(Teid local, @Nullable BitRates maximum, List<FlowFilter> admitted) {}

    /** @param bearer carries its downlink */
    public record Rule(
            Service service,
            List<FlowFilter> flows,
            @Nullable ApplicationConfig application,
            FlowDirection gate,
            @Nullable BitRates maximum,
            Teid bearer) {}

    /** Under which names a rule's bytes are counted. */
    public record Service(
            String rule,
            RatingGroup ratingGroup,
            boolean online,
            @Nullable String monitoringKey) {}
}
