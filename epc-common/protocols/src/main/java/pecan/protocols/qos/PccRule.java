package pecan.protocols.qos;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A policy and charging control rule, TS 23.203 §6.3.
 *
 * @param precedence the lowest of the rules that match a packet takes it
 * @param qci with {@code arp}, names the bearer; what is null is as the default bearer has it
 * @param maximum null for no limit of the rule's own
 * @param gate the packets that may pass
 * @param online whether the OCS must grant credit; null for the session's default
 * @param monitoringKey under which the PCRF may ask for its usage
 */
public record PccRule(
        String name,
        long precedence,
        List<FlowFilter> flows,
        @Nullable Qci qci,
        @Nullable Arp arp,
        @Nullable BitRates maximum,
        @Nullable BitRates guaranteed,
        FlowDirection gate,
        RatingGroup ratingGroup,
        @Nullable Boolean online,
        @Nullable String monitoringKey) {}
