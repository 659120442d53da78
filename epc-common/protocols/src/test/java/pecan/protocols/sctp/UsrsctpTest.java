package pecan.protocols.sctp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.User.Message;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;

/** Against FreeBSD's SCTP stack, over loopback UDP. Each end sends messages, and echoes the other's. */
@Timeout(60)
class UsrsctpTest {
    // The C program has the same numbers.
    private static final int PORT = 5000;
    private static final int MESSAGES = 4;
    private static final int LENGTH = 65_536;
    private static final int OUR_PPID = 18;

    private static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");
    private static String program;

    private final Timeline time = new Timeline();
    private final RandomGenerator random = new SplittableRandom(1);
    private final List<Message> sent = new ArrayList<>();

    @BeforeAll
    static void compilePeer(@TempDir Path folder) throws Exception {
        String cc = Prerequisites.program("cc");
        Outcome header = Outcome.of(new ProcessBuilder(cc, "-fsyntax-only", "-xc", "-"), "#include <usrsctp.h>\n");
        Prerequisites.require(header.status() == 0, "needs libusrsctp-dev");
        Path source = Path.of(UsrsctpTest.class.getResource("usrsctp-peer.c").toURI());
        program = folder.resolve("usrsctp-peer").toString();
        Outcome.of(cc, source.toString(), "-o", program, "-lusrsctp").successfulOut();
    }

    @ParameterizedTest
    @ValueSource(strings = {"listen", "connect"})
    void longMessagesAreEchoedBothWaysBeforeACleanShutdown(String peerRole) throws Exception {
        boolean weConnect = peerRole.equals("listen");
        User user = echoingUser(weConnect);
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            socket.setSoTimeout(10);
            SctpEndpoint endpoint = new SctpEndpoint(
                    PORT, SctpSettings.DEFAULT, time.host(random, (to, packet) -> transmit(socket, to, packet)));
            Process peer = new ProcessBuilder(program, peerRole, Integer.toString(socket.getLocalPort()))
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader output = peer.inputReader(UTF_8)) {
                Endpoint carrier = Endpoint.parse(output.readLine());
                if (weConnect) {
                    endpoint.connect(carrier, PORT, user);
                } else {
                    endpoint.listen(user);
                }
                while (user.events.size() < 2 && !Thread.currentThread().isInterrupted()) {
                    poll(socket, carrier, endpoint);
                }
                assertThat(user.events).containsExactly("up", DownReason.SHUTDOWN);
                assertThat(output.lines()).containsExactly("shut down after " + MESSAGES + " correct echoes");
            } finally {
                peer.destroy();
            }
        }
        assertThat(user.messages)
                .filteredOn(message -> message.ppid() == OUR_PPID)
                .containsExactlyInAnyOrderElementsOf(sent);
    }

    private User echoingUser(boolean shutsDown) {
        return new User() {
            @Override
            public void up(SctpAssociation association) {
                super.up(association);
                for (int stream = 0; stream < MESSAGES; stream++) {
                    sent.add(new Message(stream, OUR_PPID, Octets.random(random, LENGTH)));
                    send(sent.getLast());
                }
            }

            @Override
            public void message(SctpAssociation association, int stream, int ppid, Octets message) {
                super.message(association, stream, ppid, message);
                if (ppid != OUR_PPID) {
                    send(messages.getLast());
                }
                if (shutsDown && messages.size() == 2 * MESSAGES) {
                    association.shutdown();
                }
            }
        };
    }

    /** Our timers run only while the socket is silent. */
    private void poll(DatagramSocket socket, Endpoint carrier, SctpEndpoint endpoint) throws IOException {
        DatagramPacket datagram = new DatagramPacket(new byte[2048], 2048);
        try {
            socket.receive(datagram);
            endpoint.receive(carrier, Octets.wrap(Arrays.copyOf(datagram.getData(), datagram.getLength())));
        } catch (SocketTimeoutException _) {
            time.run(ofMillis(socket.getSoTimeout()));
        }
    }

    private static void transmit(DatagramSocket socket, Endpoint to, Octets packet) {
        try {
            socket.send(new DatagramPacket(packet.toArray(), packet.length(), LOOPBACK, to.port()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
