package pecan.sim.ue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Policer;
import pecan.sim.traffic.IpHost;

/** A UE's IP stack. A packet that finds the UE idle waits while a Service Request brings its bearers back. */
public final class UeIp extends IpHost {
    private static final int MOST_WAITING = 4096;

    private final Ue ue;
    private final Deque<Ipv4Packet> waiting = new ArrayDeque<>(0);
    private final Map<Ebi, Limit> limits = new HashMap<>(0);
    private long policed;

    private record Limit(BitRates ambr, Policer uplink) {}

    UeIp(Ue ue) {
        this.ue = ue;
    }

    /** How many packets it has dropped for exceeding an APN-AMBR. */
    public long policed() {
        return policed;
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
                    .filter(pdn -> admits(pdn, octets))
                    .ifPresent(pdn -> requireNonNull(ue.radio().connection()).sendPacket(pdn.defaultBearer(), octets));
        }
    }

    /** TS 23.401 §4.7.3: the UE keeps its own uplink to the APN-AMBR that it has been told. */
    private boolean admits(PdnConnection pdn, Octets packet) {
        BitRates ambr = pdn.ambr();
        if (ambr == null) {
            return true;
        }
        Limit limit = limits.compute(
                pdn.defaultBearer(),
                (_, known) -> known != null && known.ambr().equals(ambr)
                        ? known
                        : new Limit(ambr, new Policer(ambr.uplink(), ue.env()::nanoTime)));
        boolean admitted = limit.uplink().admits(packet.length());
        policed += admitted ? 0 : 1;
        return admitted;
    }
}
