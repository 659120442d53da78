package pecan.runtime.gtp;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.ReleaseAccessBearersRequest;
import pecan.protocols.gtpc.ReleaseAccessBearersResponse;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Network;

class GtpcEndpointTest {
    private static final Ipv4Address CLIENT = Ipv4Address.parse("127.0.0.2");
    private static final Ipv4Address SERVER = Ipv4Address.parse("127.0.0.3");

    private final VirtualWorld world = new VirtualWorld(1);
    private final GtpConfig config =
            new GtpConfig(Optional.empty(), Optional.empty(), Optional.empty(), ofSeconds(1), 10);
    private final List<Teid> handled = new ArrayList<>();

    GtpcEndpointTest() {
        new GtpcEndpoint(world.newEnvironment("server"), SERVER, config, exchange -> {
            handled.add(exchange.teid());
            exchange.reply(Teid.ZERO, new ReleaseAccessBearersResponse(Cause.REQUEST_ACCEPTED));
        });
    }

    @Test
    void overABadLinkEachRequestIsHandledOnce() {
        GtpcEndpoint client = new GtpcEndpoint(world.newEnvironment("client"), CLIENT, config, exchange -> {});
        world.link(CLIENT, SERVER).loss(0.2).duplication(0.3).jitter(ofSeconds(2));
        world.link(SERVER, CLIENT).loss(0.2).duplication(0.3);

        world.await(Step.all(IntStream.range(0, 200)
                .mapToObj(
                        n -> client.request(new TunnelEndpoint(SERVER, new Teid(n)), new ReleaseAccessBearersRequest()))
                .toList()));
        world.runFor(ofSeconds(5));

        assertThat(handled).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void aSilentPeerTimesOutAfterTheLastRetransmission() {
        GtpcEndpoint client = new GtpcEndpoint(world.newEnvironment("client"), CLIENT, config, exchange -> {});
        world.link(SERVER, CLIENT).cut(true);

        assertThatThrownBy(() -> world.await(
                        client.request(new TunnelEndpoint(SERVER, Teid.ZERO), new ReleaseAccessBearersRequest())))
                .isInstanceOf(Timeout.class)
                .hasMessage("127.0.0.3 did not answer ReleaseAccessBearersRequest");
        assertThat(world.nanoTime()).isEqualTo(ofSeconds(11).toNanos());
    }

    @Test
    void faultyRequestsGetTheirProtocolsAnswer() {
        List<GtpcPdu> replies = new ArrayList<>();
        Network.UdpSocket socket = world.newEnvironment("peer")
                .network()
                .bindUdp(CLIENT.port(40_000), (from, datagram) -> replies.add(GtpcPdu.decode(datagram)));

        socket.send(SERVER.port(GtpcPdu.PORT), new GtpcPdu(32, Teid.ZERO, 1, List.of()).encode());
        socket.send(SERVER.port(GtpcPdu.PORT), Octets.parse("6001000400000100"));
        socket.send(SERVER.port(GtpcPdu.PORT), Octets.of(1, 2, 3));
        world.runFor(ofSeconds(1));

        assertThat(replies)
                .extracting(GtpcPdu::name)
                .containsExactly("CreateSessionResponse", "VersionNotSupportedIndication");
        assertThat(((GtpcResponse) Gtpc.decode(replies.getFirst())).cause().is(Cause.MANDATORY_IE_MISSING))
                .isTrue();
        assertThat(handled).isEmpty();
    }
}
