package pecan.runtime.diameter;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A peer that goes on asking, and does not read the answers. Each echoes a Session-Id of 50 kB. */
class StalledPeerTest {
    private static final String LONG_ID = "x".repeat(50_000);
    private static final int FITTING = Network.MOST_UNSENT / LONG_ID.length();

    private final NodeConfig hss = Deployment.of(
                    "hss.address=127.0.77.8", "diameter.peers={a: {host: a.example}, b: {host: b.example}}")
            .node("hss");
    private final ScriptedPeer deaf = new ScriptedPeer("a.example");
    private final ScriptedPeer other = new ScriptedPeer("b.example");

    @Test
    void itIsDroppedAtTheLimitAndAnotherIsServed() {
        VirtualWorld world = new VirtualWorld(1);
        serve(world.newEnvironment("hss"), Step.of(new PurgeUeAnswer(Result.SUCCESS, false)));
        connect(world, deaf, ScriptedPeer.ADDRESS);
        connect(world, other, ScriptedPeer.ADDRESS.plus(1));
        world.link(hss.address(), ScriptedPeer.ADDRESS).cut(true);

        for (int number = 0; number < FITTING + 10; number++) {
            deaf.send(request(deaf, LONG_ID, number));
            world.runFor(ofMillis(2));
        }
        other.send(request(other, "short", 1));
        world.link(hss.address(), ScriptedPeer.ADDRESS).cut(false);
        world.runFor(ofSeconds(2));

        assertThat(deaf.closed).isTrue();
        assertThat(deaf.received)
                .as("only the capabilities answer: the rest is not kept")
                .hasSize(1);
        assertThat(other.results()).containsExactly(Result.SUCCESS, Result.SUCCESS);
    }

    @Test
    void theSameOnRealSockets() throws IOException {
        try (LiveEnvironment env = new LiveEnvironment("hss")) {
            env.await(() -> Step.of(serve(env, Step.of(new PurgeUeAnswer(Result.SUCCESS, false)))));
            try (Socket stalled = dial(deaf);
                    Socket sound = dial(other)) {
                assertThatIOException().isThrownBy(() -> {
                    for (int number = 0; number < 4 * FITTING; number++) {
                        stalled.getOutputStream()
                                .write(request(deaf, LONG_ID, number).encode().toArray());
                        if (number == FITTING / 2) {
                            assertThat(ask(sound, request(other, "short", 1))).contains(Result.SUCCESS);
                        }
                    }
                });
                assertThat(ask(sound, request(other, "short", 2))).contains(Result.SUCCESS);
            }
        }
    }

    @Test
    void aPeerWithTooManyRequestsUnderWayIsToldThatTheNodeIsBusy() {
        VirtualWorld world = new VirtualWorld(1);
        serve(world.newEnvironment("hss"), new Step<>());
        connect(world, deaf, ScriptedPeer.ADDRESS);
        DiameterPdu request = request(deaf, "short", 1);

        for (int number = 0; number <= Connection.MOST_UNANSWERED; number++) {
            deaf.send(request);
        }
        world.runFor(ofMillis(10));

        assertThat(deaf.results()).containsExactly(Result.SUCCESS, Result.TOO_BUSY);
    }

    private DiameterNode serve(Environment env, Step<PurgeUeAnswer> answer) {
        DiameterNode node = new DiameterNode(env, hss, Set.of(Application.S6A), (_, _) -> answer);
        node.start();
        return node;
    }

    private void connect(VirtualWorld world, ScriptedPeer peer, Ipv4Address from) {
        world.newEnvironment(peer.host).network().connectTcp(from, hss.address().port(DiameterPdu.PORT), peer);
        world.runFor(ofMillis(10));
        peer.send(peer.greeting(Application.S6A, 1));
        world.runFor(ofMillis(10));
    }

    private Socket dial(ScriptedPeer peer) throws IOException {
        Socket socket = new Socket();
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(hss.address().toString(), DiameterPdu.PORT));
        assertThat(ask(socket, peer.greeting(Application.S6A, 1))).contains(Result.SUCCESS);
        return socket;
    }

    private static Optional<Result> ask(Socket socket, DiameterPdu request) throws IOException {
        socket.getOutputStream().write(request.encode().toArray());
        Octets start = Octets.wrap(socket.getInputStream().readNBytes(DiameterPdu.LENGTH_PREFIX));
        Octets rest = Octets.wrap(socket.getInputStream().readNBytes(DiameterPdu.frameLength(start) - start.length()));
        return DiameterPdu.decode(start.concat(rest)).result();
    }

    private static DiameterPdu request(ScriptedPeer peer, String session, int number) {
        return Diameter.request(
                ScriptedPeer.PURGE,
                new Envelope(session, peer.host, ScriptedPeer.REALM, null, ScriptedPeer.REALM),
                number,
                number);
    }
}
