package pecan.userplane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpu.EndMarker;
import pecan.protocols.gtpu.ErrorIndication;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.gtpu.SupportedExtensionHeadersNotification;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.userplane.forwarding.ControlPath;

/** GTP-U signalling (TS 29.281 §7.2 and §7.3), on the node's thread. */
final class PathManagement implements ControlPath {
    private static final Logger LOG = LoggerFactory.getLogger(PathManagement.class);

    private final Environment env;
    private final Ipv4Address address;
    private final Events events;
    private final BiConsumer<Endpoint, Octets> transmit;
    private final Map<Echo, Step<Void>> echoes = new HashMap<>();
    private int sequence;

    private record Echo(Ipv4Address peer, int sequence) {}

    PathManagement(Environment env, Ipv4Address address, Events events, BiConsumer<Endpoint, Octets> transmit) {
        this.env = env;
        this.address = address;
        this.events = events;
        this.transmit = transmit;
    }

    Step<Void> echo(Ipv4Address peer) {
        sequence = (sequence + 1) & 0xffff;
        Echo echo = new Echo(peer, sequence);
        Step<Void> answered = new Step<>();
        echoes.put(echo, answered);
        send(peer.port(GtpuPdu.PORT), new GtpuEchoRequest(sequence));
        return answered.always(() -> echoes.remove(echo, answered));
    }

    @Override
    public void signalling(Endpoint from, Octets datagram) {
        GtpuMessage message;
        try {
            message = Gtpu.decode(GtpuPdu.decode(datagram));
        } catch (MalformedException e) {
            LOG.debug("GTP-U from {} ignored: {}", from, e.getMessage());
            return;
        }
        switch (message) {
            case GtpuEchoRequest request -> send(from, new GtpuEchoResponse(request.sequence()));
            case GtpuEchoResponse response -> {
                Step<Void> answered = echoes.get(new Echo(from.address(), response.sequence()));
                if (answered != null) {
                    answered.succeed(null);
                }
            }
            case ErrorIndication indication -> events.errorIndication(indication.tunnel());
            // We add no extension headers of our own, so a peer's list of them changes nothing.
            default -> LOG.debug("GTP-U from {} ignored: {}", from, message);
        }
    }

    /** §4.4.2.4: it goes to the GTP-U port, and names the port that the G-PDU came from. */
    @Override
    public void unknownTunnel(Endpoint from, Teid teid) {
        send(from.address().port(GtpuPdu.PORT), new ErrorIndication(new TunnelEndpoint(address, teid), from.port()));
    }

    @Override
    public void unsupportedExtension(Endpoint from) {
        send(from.address().port(GtpuPdu.PORT), SupportedExtensionHeadersNotification.OURS);
    }

    /** The worker has sent it, since only the worker can keep it in order with the data. Here it is only noted. */
    @Override
    public void endMarkerSent(TunnelEndpoint to) {
        note(to.address(), new EndMarker(to.teid()), () -> {});
    }

    @Override
    public void holding(Teid local) {
        events.holding(local);
    }

    private void send(Endpoint to, GtpuMessage message) {
        note(to.address(), message, () -> transmit.accept(to, message.encode()));
    }

    private void note(Ipv4Address to, GtpuMessage message, Runnable send) {
        env.tap()
                .send(
                        env.name(),
                        to.toString(),
                        Signal.Protocol.GTPU,
                        List.of(message.toPdu().name()),
                        null,
                        message::encode,
                        send);
    }
}
