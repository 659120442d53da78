package pecan.userplane.counters;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * A node's account of user packets: each one received has been forwarded or dropped, or is held now.
 *
 * <p>A packet from one UE to another passes twice, up and then down, just as if it had turned round beyond SGi. What
 * the gateway itself says, such as the answer to a ping, is received like any other packet.
 *
 * @param drops only the reasons that have occurred
 */
public record Totals(Volume received, Volume forwarded, Volume held, Map<DropReason, Volume> drops) {
    public Totals plus(Totals other) {
        Map<DropReason, Volume> all = new EnumMap<>(DropReason.class);
        all.putAll(drops);
        other.drops.forEach((reason, volume) -> all.merge(reason, volume, Volume::plus));
        return new Totals(
                received.plus(other.received),
                forwarded.plus(other.forwarded),
                held.plus(other.held),
                Collections.unmodifiableMap(all));
    }

    public Volume dropped() {
        return drops.values().stream().reduce(Volume.ZERO, Volume::plus);
    }

    public Volume dropped(DropReason reason) {
        return drops.getOrDefault(reason, Volume.ZERO);
    }

    public boolean isBalanced() {
        return received.equals(forwarded.plus(held).plus(dropped()));
    }
}
