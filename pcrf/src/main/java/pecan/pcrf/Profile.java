package pecan.pcrf;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.runtime.config.ProfileConfig;

/**
 * A profile, ready for use.
 *
 * @param name null for what applies without one
 * @param triggers those that it needs, with every profile that it may lead to
 */
record Profile(@Nullable String name, ProfileConfig config, List<Rule> rules, List<EventTrigger> triggers) {
    @Nullable
    BitRates ambr(@Nullable BitRates subscribed) {
        return config.ambr() == null ? subscribed : config.ambr().rates();
    }

    @Nullable
    BearerQos qos(@Nullable BearerQos subscribed) {
        if (subscribed == null || (config.qci() == null && config.priority() == null)) {
            return subscribed;
        }
        Arp arp = subscribed.arp();
        return new BearerQos(
                requireNonNullElse(config.qci(), subscribed.qci()),
                new Arp(requireNonNullElse(config.priority(), arp.priority()), arp.mayPreempt(), arp.preemptable()));
    }

    /** The name of the profile that applies in its place in this tracking area. */
    @Nullable
    String inArea(@Nullable Integer tac) {
        for (ProfileConfig.Area area : config.areas()) {
            if (tac != null && area.tacs().contains(tac)) {
                return area.profile().value();
            }
        }
        return null;
    }
}
