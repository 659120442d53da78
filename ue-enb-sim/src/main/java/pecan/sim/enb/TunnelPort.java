package pecan.sim.enb;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpu.ErrorIndication;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.gtpu.SupportedExtensionHeadersNotification;
import pecan.protocols.gtpu.UnsupportedExtensionException;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** An eNB's GTP-U port, TS 29.281. */
public final class TunnelPort {
    private static final Logger LOG = LoggerFactory.getLogger(TunnelPort.class);

    private final Environment env;
    private final String name;
    private final Ipv4Address address;
    private final Consumer<TunnelEndpoint> whenRejected;
    private final TeidTable<Consumer<GtpuMessage>> teids;
    private Network.@Nullable UdpSocket socket;

    /** @param whenRejected is given each tunnel that a peer does not know */
    TunnelPort(Environment env, String name, Ipv4Address address, Consumer<TunnelEndpoint> whenRejected) {
        this.env = env;
        this.whenRejected = whenRejected;
        this.name = name;
        this.address = address;
        teids = new TeidTable<>(env.random());
    }

    public void open() {
        socket = env.network().bindUdp(address.port(GtpuPdu.PORT), this::received);
    }

    public int tunnelCount() {
        return teids.size();
    }

    /** A new tunnel, whose G-PDUs and End Markers go to the receiver. */
    TunnelEndpoint allocate(Consumer<GtpuMessage> receiver) {
        return new TunnelEndpoint(address, teids.allocate(receiver));
    }

    void release(TunnelEndpoint local) {
        teids.release(local.teid());
    }

    void send(Ipv4Address to, GtpuMessage message, int dscp) {
        send(to.port(GtpuPdu.PORT), message, dscp);
    }

    void close() {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    private void send(Endpoint to, GtpuMessage message, int dscp) {
        Network.UdpSocket out = socket;
        if (out == null) {
            return;
        }
        GtpuPdu pdu = message.toPdu();
        Runnable transmit = () -> out.send(to, pdu.encode(), dscp);
        if (message instanceof GPdu) {
            transmit.run();
        } else {
            env.tap()
                    .send(
                            name,
                            to.address().toString(),
                            Signal.Protocol.GTPU,
                            List.of(pdu.name()),
                            null,
                            pdu::encode,
                            transmit);
        }
    }

    private void received(Endpoint from, Octets datagram) {
        try {
            GtpuPdu pdu = GtpuPdu.decode(datagram);
            GtpuMessage message = Gtpu.decode(pdu);
            Consumer<GtpuMessage> receiver = teids.find(pdu.teid());
            if (message instanceof GtpuEchoRequest(int sequence)) {
                send(from, new GtpuEchoResponse(sequence), 0);
            } else if (message instanceof ErrorIndication(TunnelEndpoint unknown, var _)
                    && unknown.address().equals(from.address())) {
                whenRejected.accept(unknown);
            } else if (receiver != null) {
                receiver.accept(message);
            } else if (message instanceof GPdu) {
                send(from.address(), new ErrorIndication(new TunnelEndpoint(address, pdu.teid()), from.port()), 0);
            }
        } catch (UnsupportedExtensionException e) {
            send(from.address(), SupportedExtensionHeadersNotification.OURS, 0);
        } catch (MalformedException e) {
            LOG.debug("{}: GTP-U from {}: {}", name, from, e.getMessage());
        }
    }
}
