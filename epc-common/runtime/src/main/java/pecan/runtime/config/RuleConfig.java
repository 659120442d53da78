package pecan.runtime.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** One PCC rule, as people write it. */
public record RuleConfig(
        @Doc("Of the rules that match a packet, the one with the lowest precedence takes it.")
        @Default("100")
        @Range(min = 0, max = 65535)
        int precedence,

        @Doc("The packets that it is for: those that match any of these filters. By default, all.")
        List<FlowConfig> flows,

        @Doc("The QCI of its bearer. By default, the default bearer's.") @Nullable
        Qci qci,

        @Doc("The ARP priority of its bearer; 1 is the highest. By default, the default bearer's whole ARP.")
        @Range(min = 1, max = 15)
        @Nullable
        Integer priority,

        @Doc("With a priority: whether its bearer may take the resources of a lower one.") @Default("false")
        boolean mayPreempt,

        @Doc("With a priority: whether a higher one may take its bearer's resources.") @Default("true")
        boolean preemptable,

        @Doc("The guaranteed rate, for a QCI that has one: one rate for both ways, or uplink/downlink.") @Nullable
        RatePair gbr,

        @Doc("The most that its packets may use. By default the guaranteed rate, or no limit.") @Nullable
        RatePair mbr,

        @Doc("The directions in which its packets may pass.") @Default("both")
        FlowDirection gate,

        @Doc("The key by which its bytes are charged.") @Default("0")
        RatingGroup ratingGroup,

        @Doc("Whether its packets need credit from the OCS. By default, as the profile says.") @Nullable
        Boolean online,

        @Doc("In a predefined rule: the application whose connections, among those flows, it is for.") @Nullable
        ApplicationConfig application) {
    /** All that a TFT holds, less the one that a bearer without uplink flows needs. */
    public static final int MOST_FLOWS = 14;

    public RuleConfig {
        if ((qci != null && qci.isGuaranteed()) != (gbr != null)) {
            throw new IllegalArgumentException(
                    gbr == null
                            ? "QCI " + qci + " has a guaranteed rate, so the rule needs gbr"
                            : "gbr needs a qci with a guaranteed rate, such as 1 to 4");
        }
        if (gbr != null && mbr != null && !mbr.rates().min(gbr.rates()).equals(gbr.rates())) {
            throw new IllegalArgumentException("mbr is below gbr");
        }
        if (flows.size() > MOST_FLOWS) {
            throw new IllegalArgumentException("a rule takes up to " + MOST_FLOWS + " flows");
        }
    }

    public PccRule named(String name) {
        RatePair limit = mbr != null ? mbr : gbr;
        return new PccRule(
                name,
                precedence,
                flows.isEmpty()
                        ? List.of(FlowFilter.ANY)
                        : flows.stream().map(FlowConfig::filter).toList(),
                qci,
                priority == null ? null : new Arp(priority, mayPreempt, preemptable),
                limit == null ? null : limit.rates(),
                gbr == null ? null : gbr.rates(),
                gate,
                ratingGroup,
                online,
                null);
    }
}
