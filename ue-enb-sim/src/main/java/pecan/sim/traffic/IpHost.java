package pecan.sim.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.ip.IpPacket;

/** As much of an IP stack as scenarios need: it answers pings, and shows every packet to whoever listens. */
public abstract class IpHost {
    private final List<Consumer<IpPacket>> listeners = new ArrayList<>(0);

    public abstract void send(IpPacket packet);

    /** Shows the listener every packet, until the returned action is run. */
    public Runnable listen(Consumer<IpPacket> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    protected void received(IpPacket packet) {
        Ping.answer(packet).ifPresent(this::send);
        List.copyOf(listeners).forEach(listener -> listener.accept(packet));
    }
}
