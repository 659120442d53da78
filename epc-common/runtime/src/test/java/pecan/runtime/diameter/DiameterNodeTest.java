package pecan.runtime.diameter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.runtime.diameter.ScriptedPeer.PURGE;
import static pecan.runtime.diameter.ScriptedPeer.REALM;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Routing;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;

/** A server, as its peers find it. */
class DiameterNodeTest {
    private final VirtualWorld world = new VirtualWorld(1);
    private final NodeConfig hss = Deployment.of("diameter.peers={a: {host: a.example}, b: {host: b.example}}")
            .node("hss");
    private final Environment outside = world.newEnvironment("peers");
    private int served;
    private ScriptedPeer peer;

    @BeforeEach
    void start() {
        new DiameterNode(
                        world.newEnvironment("hss"),
                        hss,
                        Set.of(Application.S6A),
                        (request, envelope) -> Step.of(new PurgeUeAnswer(Result.SUCCESS, served++ == 0)))
                .start();
        peer = connect("a.example");
    }

    private ScriptedPeer connect(String host) {
        ScriptedPeer caller = new ScriptedPeer(host);
        outside.network().connectTcp(ScriptedPeer.ADDRESS, hss.address().port(DiameterPdu.PORT), caller);
        world.runFor(ofMillis(10));
        return caller;
    }

    private List<Result> results(ScriptedPeer from, DiameterPdu... requests) {
        Stream.of(requests).forEach(from::send);
        world.runFor(ofMillis(10));
        return from.results();
    }

    @Test
    void messagesAreFoundHoweverTheStreamIsCut() {
        Octets stream = peer.greeting(Application.S6A, 1)
                .encode()
                .concat(peer.inSession(PURGE, null, REALM).encode());
        Stream.of(stream.slice(0, 2), stream.slice(2, 50), stream.slice(50, stream.length()))
                .forEach(peer::send);
        assertThat(results(peer)).containsExactly(Result.SUCCESS, Result.SUCCESS);
    }

    @Test
    void anUnknownPeerIsRefused() {
        ScriptedPeer stranger = connect("stranger.example");
        assertThat(results(stranger, stranger.greeting(Application.S6A, 1))).containsExactly(Result.UNKNOWN_PEER);
        assertThat(stranger.received.getFirst().isError()).isTrue();
        assertThat(stranger.closed).isTrue();
    }

    @Test
    void aPeerWithNoCommonApplicationIsRefused() {
        assertThat(results(peer, peer.greeting(Application.GX, 1))).containsExactly(Result.NO_COMMON_APPLICATION);
        assertThat(peer.closed).isTrue();
    }

    @Test
    void aRequestBeforeTheCapabilitiesExchangeEndsTheConnection() {
        assertThat(results(peer, peer.inSession(PURGE, null, REALM))).isEmpty();
        assertThat(peer.closed).isTrue();
    }

    @Test
    void aRequestForAnotherApplicationHostOrRealmIsAProtocolError() {
        assertThat(results(
                        peer,
                        peer.greeting(Application.S6A, 1),
                        peer.inSession(CreditControlRequest.termination(1, TerminationCause.LOGOUT), null, REALM),
                        peer.inSession(PURGE, "other." + REALM, REALM),
                        peer.inSession(PURGE, null, "example")))
                .endsWith(Result.APPLICATION_UNSUPPORTED, Result.UNABLE_TO_DELIVER, Result.REALM_NOT_SERVED);
        assertThat(peer.closed).isFalse();
        assertThat(served).isZero();
    }

    @Test
    void whatIsNotDiameterEndsTheConnection() {
        peer.send(Octets.wrap("GET / HTTP/1.1\r\n\r\n".getBytes(US_ASCII)));
        assertThat(results(peer)).isEmpty();
        assertThat(peer.closed).isTrue();
    }

    @Test
    void aPeerThatIgnoresTheWatchdogIsDroppedAfterThreeIntervals() {
        results(peer, peer.greeting(Application.S6A, 1));
        world.runFor(ofSeconds(89));
        assertThat(peer.received)
                .extracting(DiameterPdu::name)
                .containsExactly("CapabilitiesExchangeAnswer", "DeviceWatchdogRequest");
        assertThat(peer.closed).isFalse();
        world.runFor(ofSeconds(8));
        assertThat(peer.closed).isTrue();
    }

    @Test
    void aSecondConnectionReplacesTheFirstOnlyIfThePeerHasRestarted() {
        results(peer, peer.greeting(Application.S6A, 1));
        ScriptedPeer twin = connect(peer.host);
        assertThat(results(twin, twin.greeting(Application.S6A, 1))).containsExactly(Result.ELECTION_LOST);
        assertThat(peer.named("DeviceWatchdogRequest")).hasSize(1);
        assertThat(peer.closed).isFalse();

        ScriptedPeer restarted = connect(peer.host);
        assertThat(results(restarted, restarted.greeting(Application.S6A, 2))).containsExactly(Result.SUCCESS);
        assertThat(peer.closed).isTrue();
    }

    @Test
    void aDuplicateByAnotherPathGetsTheFirstAnswerWithItsOwnProxyInfo() {
        DiameterPdu request = peer.inSession(PURGE, null, REALM);
        results(peer, peer.greeting(Application.S6A, 1), request);
        ScriptedPeer agent = connect("b.example");
        DiameterPdu again = Routing.withProxyInfo(request.repeated().withHopByHop(77), agent.host, "state");
        results(agent, agent.greeting(Application.S6A, 1), again);

        DiameterPdu answer = agent.received.getLast();
        assertThat(served).isOne();
        assertThat(answer.hopByHop()).isEqualTo(77);
        assertThat(answer.avps().getLast()).isEqualTo(again.avps().getLast());
        assertThat(Routing.withoutProxyInfo(answer, agent.host).avps())
                .isEqualTo(peer.received.getLast().avps());
    }
}
