package pecan.sim.ims;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sdp.Media;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Network;
import pecan.sim.traffic.IpHost;
import pecan.sim.traffic.PdnHost;

/** Video on demand: the PDN host answers every call at once, and only sends. */
final class MediaServer extends UserAgent {
    private final PdnHost host;
    private final Endpoint local;
    private final Network.UdpSocket socket;

    MediaServer(Telephony telephony, PdnHost host) {
        super(telephony, "pdn", Terminal.SERVICE);
        this.host = host;
        local = telephony.core().config().sim().pdnHost().port(Sip.PORT);
        socket = env.network().bindUdp(local, sip::received);
    }

    void stop() {
        dropCalls("the simulator has stopped");
        socket.close();
    }

    @Override
    void offered(ServerTransaction invite) {
        Incoming call = new Incoming(this, invite, FlowDirection.UP);
        add(call);
        telephony().announce(call);
        call.start();
        call.answer();
    }

    @Override
    Step<Void> reserve(Codec codec, Media own, Media other, boolean asksForIt) {
        return Step.done();
    }

    @Override
    IpHost host() {
        return host;
    }

    @Override
    Ipv4Address mediaAddress(@Nullable Ipv4Address farEnd) {
        if (farEnd == null || !host.hasRawIpTo(farEnd)) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "the simulated media server needs pgw.sgi=udp");
        }
        return (Ipv4Address) host.addressFor(farEnd);
    }

    @Override
    String contact(Endpoint peer) {
        return "<" + SipUri.of(ImsConfig.MEDIA_SERVER, local) + ">";
    }

    @Override
    public Endpoint seenBy(Endpoint peer) {
        return local;
    }

    @Override
    public void send(Endpoint to, Octets datagram) {
        socket.send(to, datagram);
    }
}
