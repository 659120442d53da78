package pecan.sim.ue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.Octets;
import pecan.sim.traffic.IpHost;

/** A UE's IP stack. A packet that finds the UE idle waits while a Service Request brings its bearers back. */
public final class UeIp extends IpHost {
    private static final int MOST_WAITING = 4096;

    private final Ue ue;
    private final Deque<Ipv4Packet> waiting = new ArrayDeque<>(0);

    UeIp(Ue ue) {
        this.ue = ue;
    }

    @Override
    public void send(Ipv4Packet packet) {
        if (ue.registration().isAttached() && waiting.size() < MOST_WAITING) {
            waiting.add(packet);
            if (waiting.size() == 1) {
                ue.requestService().whenEnded(ready -> flush(), failure -> waiting.clear());
            }
        }
    }

    /** A packet goes on the connection that has its source address, and a forged one on the first. */
    private void flush() {
        List<PdnConnection> pdns = ue.registration().pdns();
        for (Ipv4Packet packet = waiting.poll(); packet != null; packet = waiting.poll()) {
            Ipv4Address source = packet.source();
            Octets octets = packet.encode();
            pdns.stream()
                    .filter(pdn -> pdn.address().equals(source))
                    .findFirst()
                    .or(() -> pdns.stream().findFirst())
                    .ifPresent(pdn -> requireNonNull(ue.radio().connection()).sendPacket(pdn.defaultBearer(), octets));
        }
    }
}
