package pecan.runtime.diameter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Network;

class DiameterNodeTest implements Network.TcpHandler {
    private static final Ipv4Address PEER = Ipv4Address.parse("127.0.0.20");
    private static final Envelope FROM_PEER = new Envelope("peer.example", "example");

    private final VirtualWorld world = new VirtualWorld(1);
    private final Framer framer = new Framer();
    private final List<DiameterPdu> received = new ArrayList<>();
    private Network.TcpConnection connection;
    private boolean closed;

    @BeforeEach
    void connect() {
        NodeConfig hss = Deployment.of().node("hss");
        new DiameterNode(
                        world.newEnvironment("hss"),
                        hss,
                        Set.of(Application.S6A),
                        (request, envelope) -> Step.of(new PurgeUeAnswer(Result.SUCCESS, true)))
                .listen();
        world.newEnvironment("peer").network().connectTcp(PEER, hss.address().port(DiameterPdu.PORT), this);
        world.runFor(ofMillis(10));
    }

    private static Octets capabilities(Application application) {
        return Diameter.request(
                        new CapabilitiesExchangeRequest(Capabilities.of(PEER, "test", 1, List.of(application))),
                        FROM_PEER,
                        1,
                        1)
                .encode();
    }

    private static Octets inSession(DiameterRequest<?> request) {
        return Diameter.request(request, new Envelope("peer;1", "peer.example", "example", null, "example"), 2, 2)
                .encode();
    }

    private List<Result> results(Octets... segments) {
        Stream.of(segments).forEach(connection::send);
        world.runFor(ofMillis(10));
        return received.stream().map(pdu -> pdu.result().orElseThrow()).toList();
    }

    @Test
    void messagesAreFoundHoweverTheStreamIsCut() {
        Octets stream =
                capabilities(Application.S6A).concat(inSession(new PurgeUeRequest(new Imsi("001010000000001"))));

        assertThat(results(stream.slice(0, 2), stream.slice(2, 50), stream.slice(50, stream.length())))
                .containsExactly(Result.SUCCESS, Result.SUCCESS);
    }

    @Test
    void aPeerWithNoCommonApplicationIsRefused() {
        assertThat(results(capabilities(Application.GX))).containsExactly(Result.NO_COMMON_APPLICATION);
        assertThat(closed).isTrue();
    }

    @Test
    void aRequestBeforeTheCapabilitiesExchangeEndsTheConnection() {
        assertThat(results(inSession(new PurgeUeRequest(new Imsi("001010000000001")))))
                .isEmpty();
        assertThat(closed).isTrue();
    }

    @Test
    void anotherApplicationsRequestIsAProtocolError() {
        assertThat(results(
                        capabilities(Application.S6A),
                        inSession(CreditControlRequest.termination(1, TerminationCause.LOGOUT))))
                .endsWith(Result.APPLICATION_UNSUPPORTED);
        assertThat(closed).isFalse();
    }

    @Test
    void whatIsNotDiameterEndsTheConnection() {
        assertThat(results(Octets.wrap("GET / HTTP/1.1\r\n\r\n".getBytes(US_ASCII))))
                .isEmpty();
        assertThat(closed).isTrue();
    }

    @Test
    void aPeerThatIgnoresTheWatchdogIsDropped() {
        results(capabilities(Application.S6A));
        world.runFor(ofSeconds(59));
        assertThat(received)
                .extracting(DiameterPdu::name)
                .containsExactly("CapabilitiesExchangeAnswer", "DeviceWatchdogRequest");
        assertThat(closed).isFalse();

        world.runFor(ofSeconds(4));
        assertThat(closed).isTrue();
    }

    @Override
    public void opened(Network.TcpConnection opened) {
        connection = opened;
    }

    @Override
    public void received(Octets data) {
        framer.add(data).forEach(message -> received.add(DiameterPdu.decode(message)));
    }

    @Override
    public void closed(String reason) {
        closed = true;
    }
}
