package pecan.runtime.diameter;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.runtime.diameter.ScriptedPeer.PURGE;
import static pecan.runtime.diameter.ScriptedPeer.REALM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Redirect;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Transport;
import pecan.protocols.diameter.base.DisconnectCause;
import pecan.protocols.diameter.base.DisconnectPeerRequest;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;

/** A client with two servers: the first preferred, the second to fail over to. */
class SeveralServersTest {
    private static final PurgeUeAnswer DONE = new PurgeUeAnswer(Result.SUCCESS, true);

    private final VirtualWorld world = new VirtualWorld(1);
    private final Map<String, ScriptedPeer> servers = new HashMap<>();
    private final Environment outside = world.newEnvironment("servers");
    private final NodeConfig mme = Deployment.of(
                    "diameter.peers={a: {host: a.example, address: 127.0.0.51}, z: {host: z.example, address: 127.0.0.52}}",
                    "diameter.routes=[{from: mme, via: [a, z]}]")
            .node("mme");
    private final DiameterNode client = new DiameterNode(
            world.newEnvironment("mme"), mme, Set.of(Application.S6A), (_, _) -> DiameterNode.unsupported());
    private boolean acknowledging = true;

    private void listen(String... names) {
        for (String name : names) {
            outside.network()
                    .listenTcp(
                            mme.config().diameter().peers().get(name).address().port(DiameterPdu.PORT), () -> {
                                ScriptedPeer server = new ScriptedPeer(name + ".example");
                                server.reaction = acknowledging ? server::acknowledge : pdu -> {};
                                servers.put(name, server);
                                return server;
                            });
        }
        client.start();
        world.runFor(ofSeconds(1));
    }

    private Step<PurgeUeAnswer> purge() {
        Step<PurgeUeAnswer> answer = client.request(PURGE, client.newSession());
        world.runFor(ofMillis(10));
        return answer;
    }

    private List<DiameterPdu> requestsAt(String server) {
        return servers.get(server).named("PurgeUeRequest");
    }

    private static boolean isRepeat(DiameterPdu request) {
        return (request.flags() & DiameterPdu.RETRANSMITTED) != 0;
    }

    @Test
    void aDeliveryWaitsForItsServerWhileItIsWanted() {
        assertThat(client.lacking(Application.S6A)).contains("S6a", "a.example at 127.0.0.51:3868");
        Step<PurgeUeAnswer> answer = client.deliverForAnswer(PURGE, client.newSession(), () -> true);
        Step<PurgeUeAnswer> unwanted = client.deliverForAnswer(PURGE, client.newSession(), () -> false);
        world.runFor(ofSeconds(20));
        assertThat(unwanted.hasEnded() && !unwanted.hasSucceeded()).isTrue();

        listen("z");
        world.runFor(ofSeconds(25));
        assertThat(requestsAt("z")).extracting(SeveralServersTest::isRepeat).containsExactly(false, true, true);
        assertThat(requestsAt("z"))
                .extracting(DiameterPdu::endToEnd)
                .containsOnly(requestsAt("z").getFirst().endToEnd());
        servers.get("z").answer(requestsAt("z").getLast(), DONE);
        assertThat(world.await(answer)).isEqualTo(DONE);
    }

    @Test
    void aPendingRequestFailsOverWithTheTFlagAndLaterOnesFailBackAfterThreeWatchdogs() {
        listen("a", "z");
        Step<PurgeUeAnswer> answer = purge();
        DiameterPdu original = requestsAt("a").getFirst();
        servers.get("a").hangUp();
        world.runFor(ofMillis(10));

        DiameterPdu again = requestsAt("z").getFirst();
        assertThat(List.of(isRepeat(original), isRepeat(again))).containsExactly(false, true);
        assertThat(again.endToEnd()).isEqualTo(original.endToEnd());
        servers.get("z").answer(again, DONE);
        assertThat(world.await(answer)).isEqualTo(DONE);

        world.runFor(ofSeconds(1));
        purge();
        assertThat(servers.get("a").received)
                .extracting(DiameterPdu::name)
                .containsExactly(
                        "CapabilitiesExchangeRequest",
                        "DeviceWatchdogRequest",
                        "DeviceWatchdogRequest",
                        "DeviceWatchdogRequest",
                        "PurgeUeRequest");
    }

    @Test
    void aSuspectPeerIsPassedOverUntilItSpeaksAgain() {
        listen("a", "z");
        ScriptedPeer silent = servers.get("a");
        silent.reaction = pdu -> {};
        world.runFor(ofSeconds(70));
        purge();
        assertThat(requestsAt("z")).hasSize(1);

        silent.acknowledge(silent.received.getLast());
        world.runFor(ofMillis(10));
        purge();
        assertThat(requestsAt("a")).hasSize(1);
    }

    @Test
    void aBusyServersRequestGoesToTheNextAndItsSessionStaysThere() {
        listen("a", "z");
        DiameterSession session = client.newSession();
        Step<PurgeUeAnswer> answer = client.request(PURGE, session);
        world.runFor(ofMillis(10));
        servers.get("a").send(Diameter.error(requestsAt("a").getFirst(), Result.TOO_BUSY, "a.example", REALM));
        world.runFor(ofMillis(10));
        servers.get("z").answer(requestsAt("z").getFirst(), DONE);
        assertThat(world.await(answer)).isEqualTo(DONE);

        client.request(PURGE, session);
        world.runFor(ofMillis(10));
        assertThat(requestsAt("z"))
                .extracting(pdu -> pdu.destinationHost().orElse(""))
                .containsExactly("", "z.example");
        assertThat(requestsAt("z")).noneMatch(SeveralServersTest::isRepeat);
    }

    @ParameterizedTest
    @CsvSource({
        "ALL_REALM, 1",
        "REALM_AND_APPLICATION, 1",
        "ALL_APPLICATION, 1",
        "ALL_HOST, 1",
        "ALL_USER, 1",
        "ALL_SESSION, 2",
        "DONT_CACHE, 2"
    })
    void aRedirectIsFollowedAndKeptAsItSays(Redirect.Usage usage, int asked) {
        listen("a", "z");
        Redirect redirect = new Redirect(
                List.of(new DiameterUri("z.example", DiameterPdu.PORT, Transport.TCP)), usage, ofSeconds(10));
        servers.get("a").reaction = pdu -> servers.get("a").send(redirect.answerTo(pdu, "a.example", REALM));
        servers.get("z").reaction = pdu -> servers.get("z").answer(pdu, DONE);

        assertThat(List.of(purge().result(), purge().result())).containsOnly(DONE);
        assertThat(requestsAt("a")).hasSize(asked);
        world.runFor(ofSeconds(10));
        assertThat(purge().result()).isEqualTo(DONE);
        assertThat(requestsAt("a")).hasSize(asked + 1);
    }

    /** RFC 6733 §5.6.4. The MME's identity sorts between the two servers'. */
    @ParameterizedTest
    @CsvSource({"a, true", "z, false"})
    void whenBothHaveDialledTheGreaterIdentityKeepsTheConnectionThatItHasAccepted(String name, boolean mmeWins) {
        acknowledging = false;
        listen(name);
        ScriptedPeer called = servers.get(name);
        ScriptedPeer caller = new ScriptedPeer(called.host);
        outside.network().connectTcp(ScriptedPeer.ADDRESS, mme.address().port(DiameterPdu.PORT), caller);
        world.runFor(ofMillis(10));
        caller.send(caller.greeting(Application.S6A, 1));
        world.runFor(ofMillis(10));
        assertThat(caller.results()).isEqualTo(mmeWins ? List.of(Result.SUCCESS) : List.of());

        called.acknowledge(called.received.getFirst());
        world.runFor(ofSeconds(10));
        purge();
        assertThat(List.of(called.closed, caller.closed)).containsExactly(mmeWins, !mmeWins);
        assertThat((mmeWins ? caller : called).named("PurgeUeRequest")).hasSize(1);
        assertThat(servers.get(name)).as("nobody has dialled again").isSameAs(called);
    }

    @Test
    void aPeerThatAsksNotToBeCalledIsLeftAloneForFiveMinutes() {
        listen("a");
        ScriptedPeer busy = servers.get("a");
        busy.send(Diameter.request(
                new DisconnectPeerRequest(DisconnectCause.BUSY),
                new pecan.protocols.diameter.Envelope(busy.host, REALM),
                1,
                1));
        world.runFor(ofSeconds(290));
        client.start();
        world.runFor(ofSeconds(1));
        assertThat(servers.get("a")).isSameAs(busy);
        world.runFor(ofSeconds(20));
        assertThat(servers.get("a")).isNotSameAs(busy);
    }
}
