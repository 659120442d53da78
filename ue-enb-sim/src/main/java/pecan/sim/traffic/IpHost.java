package pecan.sim.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** As much of an IP stack as scenarios need: it answers pings, and sorts echo replies and UDP for whoever listens. */
public abstract class IpHost {
    static final int ECHO_REPLY = 0;
    static final int ECHO_REQUEST = 8;

    private final List<Consumer<Ipv4Packet>> listeners = new ArrayList<>(0);

    public abstract void send(Ipv4Packet packet);

    /** Shows the listener every packet, until the returned action is run. */
    public Runnable listen(Consumer<Ipv4Packet> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void received(Octets octets) {
        Ipv4Packet packet;
        try {
            packet = Ipv4Packet.decode(octets);
        } catch (MalformedException e) {
            return;
        }
        Octets payload = packet.payload();
        if (packet.protocol() == Ipv4Packet.ICMP && payload.length() >= 8 && payload.get(0) == ECHO_REQUEST) {
            send(icmp(packet.destination(), packet.source(), ECHO_REPLY, payload.slice(4, payload.length())));
        }
        List.copyOf(listeners).forEach(listener -> listener.accept(packet));
    }

    /** The body starts with the identifier and the sequence number. */
    static Ipv4Packet icmp(Ipv4Address from, Ipv4Address to, int type, Octets body) {
        OctetWriter message = new OctetWriter().u8(type).u8(0).u16(0).octets(body);
        return new Ipv4Packet(
                from,
                to,
                Ipv4Packet.ICMP,
                message.set(2, 2, Ipv4Packet.checksum(message.toOctets())).toOctets());
    }
}
