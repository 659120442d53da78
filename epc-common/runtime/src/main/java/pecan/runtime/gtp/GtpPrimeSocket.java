package pecan.runtime.gtp;

import java.util.List;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A node's GTP' port. It answers the path messages itself, and drops what cannot be read. */
public final class GtpPrimeSocket {
    private static final Logger LOG = LoggerFactory.getLogger(GtpPrimeSocket.class);

    private final Environment env;
    private final BiConsumer<Endpoint, GtpPrimePdu> handler;
    private final int restartCounter;
    private final Network.UdpSocket socket;

    /** @param handler may throw {@link MalformedException} */
    public GtpPrimeSocket(Environment env, Ipv4Address address, BiConsumer<Endpoint, GtpPrimePdu> handler) {
        this.env = env;
        this.handler = handler;
        restartCounter = env.incarnation().restartCounter();
        socket = env.network().bindUdp(address.port(GtpPrimePdu.PORT), this::received);
    }

    public void send(Endpoint to, GtpPrimePdu pdu) {
        env.tap()
                .send(
                        env.name(),
                        to.address().toString(),
                        Signal.Protocol.GTPPRIME,
                        List.of(pdu.name()),
                        null,
                        pdu::encode,
                        () -> socket.send(to, pdu.encode()));
    }

    private void received(Endpoint from, Octets datagram) {
        try {
            GtpPrimePdu pdu = GtpPrimePdu.decode(datagram);
            GtpPrimePdu response = pdu.pathResponse(restartCounter);
            if (response == null) {
                handler.accept(from, pdu);
            } else {
                send(from, response.inVersionOf(pdu));
            }
        } catch (MalformedException e) {
            LOG.debug("dropped GTP' from {}: {}", from, e.getMessage());
        }
    }
}
