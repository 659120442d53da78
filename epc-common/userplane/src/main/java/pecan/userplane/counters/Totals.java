package pecan.userplane.counters;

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
