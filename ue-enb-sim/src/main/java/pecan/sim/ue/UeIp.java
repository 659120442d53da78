package pecan.sim.ue;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.NeighbourDiscovery;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;
import pecan.sim.traffic.IpHost;

/** A UE's IP stack. A packet that finds the UE idle waits while a Service Request brings its bearers back. */
public final class UeIp extends IpHost {
    private static final int MOST_WAITING = 4096;
    /** RFC 4861 §10. */
    private static final Duration FIRST_SOLICITATION = ofSeconds(1);

    private static final Duration BETWEEN_SOLICITATIONS = ofSeconds(4);
    /** RFC 7559: it goes on asking, at doubling intervals. */
    private static final Duration LONGEST_BETWEEN_SOLICITATIONS = Duration.ofHours(1);

    private final Ue ue;
    private final Deque<Outgoing> waiting = new ArrayDeque<>(0);
    private final List<BiConsumer<IpPacket, Qci>> carriage = new ArrayList<>(0);
    private @Nullable Consumer<Octets> device;
    private long policed;

    private record Outgoing(IpPacket packet, Octets octets) {}

    UeIp(Ue ue) {
        this.ue = ue;
    }

    /** How many packets it has dropped for exceeding an APN-AMBR. */
    public long policed() {
        return policed;
    }

    /** Shows the listener each packet that crosses the radio link, with the QCI of its bearer. */
    public void watchBearers(BiConsumer<IpPacket, Qci> listener) {
        carriage.add(listener);
    }

    @Override
    public void send(IpPacket packet) {
        queue(new Outgoing(packet, packet.encode()));
    }

    /** Sends another IP stack's packet as it is. */
    public void sendRaw(Octets packet) {
        try {
            queue(new Outgoing(IpPacket.decode(packet), packet));
        } catch (MalformedException ignored) {
            // No bearer can be chosen for it.
        }
    }

    /** Hands all that comes to another IP stack from now on, but for Router Advertisements. */
    public void divert(Consumer<Octets> stack) {
        device = stack;
    }

    private void queue(Outgoing packet) {
        if (ue.registration().isAttached() && waiting.size() < MOST_WAITING) {
            waiting.add(packet);
            if (waiting.size() == 1) {
                ue.requestService().whenEnded(ready -> flush(), failure -> waiting.clear());
            }
        }
    }

    /** Asks for a new connection's prefix, unless the router has told it by then. */
    void configure(PdnConnection pdn) {
        solicit(pdn, FIRST_SOLICITATION, BETWEEN_SOLICITATIONS);
    }

    void received(Ebi ebi, Octets octets) {
        try {
            IpPacket packet = IpPacket.decode(octets);
            ue.registration().pdnWith(ebi).ifPresent(pdn -> {
                NeighbourDiscovery.advertisedPrefix(packet)
                        .ifPresent(prefix -> pdn.learn(prefix, ue.env().random()));
                note(packet, requireNonNull(pdn.bearer(ebi)));
            });
            if (device == null) {
                received(packet);
            } else if (NeighbourDiscovery.advertisedPrefix(packet).isEmpty()) {
                device.accept(octets);
            }
        } catch (MalformedException ignored) {
            // A host drops what it cannot read.
        }
    }

    private void solicit(PdnConnection pdn, Duration wait, Duration next) {
        if (!pdn.isConfigured()) {
            ue.env().schedule(wait, () -> {
                if (!pdn.isConfigured() && ue.registration().pdns().contains(pdn)) {
                    send(NeighbourDiscovery.routerSolicitation(pdn.interfaceId()));
                    solicit(pdn, next, Collections.min(List.of(next.multipliedBy(2), LONGEST_BETWEEN_SOLICITATIONS)));
                }
            });
        }
    }

    /** A packet goes on the connection that has its source address, and a forged one on the first. */
    private void flush() {
        List<PdnConnection> pdns = ue.registration().pdns();
        while (!waiting.isEmpty()) {
            Outgoing next = waiting.remove();
            pdns.stream()
                    .filter(pdn -> pdn.has(next.packet().source()))
                    .findFirst()
                    .or(() -> pdns.stream().findFirst())
                    .ifPresent(pdn -> transmit(pdn, next.packet(), next.octets()));
        }
    }

    private void transmit(PdnConnection pdn, IpPacket packet, Octets octets) {
        EpsBearer bearer = pdn.bearerFor(octets);
        if (pdn.admits(bearer, octets.length(), ue.env()::nanoTime)) {
            note(packet, bearer);
            requireNonNull(ue.radio().connection()).sendPacket(bearer.ebi(), octets);
        } else {
            policed++;
        }
    }

    private void note(IpPacket packet, EpsBearer bearer) {
        carriage.forEach(listener -> listener.accept(packet, bearer.qos().qci()));
    }
}
