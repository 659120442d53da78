package pecan.junit;

import java.util.Map;
import java.util.Optional;
import pecan.sim.ue.Ue;

/**
 * A simulated UE. Each action is a scenario's step with its defaults: it lets virtual time pass until it is done, throws
 * as {@link VirtualEpc} says, and gives this UE. {@link VirtualEpc#play} has the other steps and options.
 */
public final class VirtualUe {
    private final VirtualEpc epc;
    private final String name;
    private final Ue ue;

    VirtualUe(VirtualEpc epc, String name, Ue ue) {
        this.epc = epc;
        this.name = name;
        this.ue = ue;
    }

    /** Attaches where it is, which at first is at the first cell. */
    public VirtualUe attach() {
        return step("attach", Map.of("ue", name));
    }

    /** Has the server beyond SGi answer three echoes. An idle UE connects for them. */
    public VirtualUe ping() {
        return step("ping", Map.of("ue", name));
    }

    /** Goes to a cell. If it is attached, this waits for the handover or reselection. */
    public VirtualUe moveTo(String cell) {
        return step("move", Map.of("ue", name, "to", cell));
    }

    /** Is released by its eNB for inactivity. */
    public VirtualUe goIdle() {
        return step("release", Map.of("ue", name));
    }

    /** Detaches, and waits for the network's accept. */
    public VirtualUe detach() {
        return step("detach", Map.of("ue", name));
    }

    /** Its IMSI's digits. */
    public String imsi() {
        return ue.profile().imsi().digits();
    }

    /** Whether it holds itself to be registered. */
    public boolean isAttached() {
        return ue.registration().isAttached();
    }

    /** Whether it has a signalling connection, which an idle UE has not. */
    public boolean isConnected() {
        return ue.isConnected();
    }

    /** The name of the cell that serves it, if one does. */
    public Optional<String> cell() {
        return Optional.ofNullable(ue.radio().serving()).map(Object::toString);
    }

    /** The address of its first PDN connection, if it has one: IPv4, or else IPv6. */
    public Optional<String> address() {
        return ue.registration().pdns().stream()
                .findFirst()
                .map(pdn -> pdn.address().toString());
    }

    @Override
    public String toString() {
        return name + " (IMSI " + imsi() + ")";
    }

    private VirtualUe step(String step, Map<String, String> keys) {
        epc.step(name, step, keys);
        return this;
    }
}
