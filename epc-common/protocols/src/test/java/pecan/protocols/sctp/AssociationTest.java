package pecan.protocols.sctp;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.sctp.SctpSettings.DEFAULT;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.User.Message;
import pecan.testing.Tshark;

/** Two of our endpoints, in virtual time. */
class AssociationTest {
    private static final Endpoint ENB = Endpoint.parse("127.0.1.1:9899");
    private static final Endpoint MME = Endpoint.parse("127.0.0.2:9899");
    private static final SctpSettings PATIENT = DEFAULT.withTimers(ofSeconds(1), ofSeconds(5), ofSeconds(10), 30);
    private static final Message HELLO = new Message(1, 0, Octets.of(1, 2, 3));

    private Link link = new Link(1);
    private User enb = new User();
    private User mme = new User();

    /** A longer search: -Dseeds=1000. */
    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMessageArrivesOnceAndInOrderOverABadLink(int seed) {
        link = new Link(seed);
        link.loss = 0.02 + 0.05 * (seed % 4);
        link.duplication = 0.05;
        link.jitterMillis = 20 * (seed % 3);
        connect(PATIENT);
        link.time.run(ofMinutes(1));
        List<Message> uplink = sendMany(enb);
        List<Message> downlink = sendMany(mme);
        enb.association.shutdown();
        link.time.run(ofMinutes(30));

        assertThat(byStream(mme.messages)).isEqualTo(byStream(uplink));
        assertThat(byStream(enb.messages)).isEqualTo(byStream(downlink));
        assertThat(enb.events).containsExactly("up", DownReason.SHUTDOWN);
        assertThat(mme.events).containsExactly("up", DownReason.SHUTDOWN);
        assertThat(link.time.isEmpty()).as("no timer is left").isTrue();
        assertThat(link.sent).allMatch(packet -> packet.length() <= DEFAULT.packetSize());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endsThatConnectAndShutDownAtOnceShareOneAssociation(int seed) {
        link = new Link(seed);
        link.loss = 0.2;
        link.duplication = 0.2;
        link.jitterMillis = 50;
        link.start(ENB, PATIENT).connect(MME, Link.PORT, enb);
        link.start(MME, PATIENT).connect(ENB, Link.PORT, mme);
        link.time.run(ofMinutes(1));
        enb.send(HELLO);
        mme.send(HELLO);
        enb.association.shutdown();
        mme.association.shutdown();
        link.time.run(ofMinutes(5));
        for (User user : List.of(enb, mme)) {
            assertThat(user.messages).containsExactly(HELLO);
            assertThat(user.events).containsExactly("up", DownReason.SHUTDOWN);
        }
    }

    /** The checksum is mended, so that the damage reaches the chunks' handlers. */
    @ParameterizedTest
    @MethodSource("seeds")
    void damagedPacketsNeverThrowOrLeaveATimerBehind(int seed) {
        link = new Link(seed);
        link.damage = this::sometimesDamaged;
        SctpEndpoint server = link.start(MME, DEFAULT);
        server.listen(mme);
        SctpEndpoint client = link.start(ENB, DEFAULT);
        for (int round = 0; round < 40; round++) {
            SctpAssociation association = client.connect(MME, Link.PORT, enb);
            link.time.run(ofSeconds(2));
            for (int i = 0; i < 8 && association.outboundStreams() > 0; i++) {
                association.send(0, 0, Octets.zeros(1 + link.random.nextInt(4000)));
            }
            link.time.run(ofSeconds(12));
            association.shutdown();
            link.time.run(ofSeconds(10));
            association.abort();
        }
        server.close();
        link.time.run(ofSeconds(1));
        assertThat(link.time.isEmpty()).isTrue();
    }

    @Test
    void oneSeedGivesTheSamePackets() {
        List<List<Octets>> runs = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            link = new Link(7);
            connect(DEFAULT);
            link.loss = 0.1;
            sendMany(enb);
            link.time.run(ofMinutes(1));
            runs.add(link.sent);
        }
        assertThat(runs.getFirst()).isEqualTo(runs.getLast());
    }

    @Test
    void longestMessagesFillTheSendBufferAndThenFlowWithoutATimeout() {
        connect(DEFAULT);
        Octets longest = Octets.random(link.random, SctpSettings.MAX_MESSAGE);
        int taken = 0;
        while (enb.association.send(0, 0, longest)) {
            taken++;
        }
        link.time.run(ofSeconds(1));
        assertThat(mme.messages)
                .hasSize(taken)
                .hasSize(15)
                .allMatch(message -> message.octets().equals(longest));
        assertThatThrownBy(() -> enb.association.send(0, 0, longest.concat(Octets.of(0))))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void restartedPeerReplacesItsOldAssociation() {
        connect(DEFAULT);
        SctpAssociation old = mme.association;
        link.start(ENB, DEFAULT).connect(MME, Link.PORT, enb);
        link.time.run(ofSeconds(1));
        assertThat(mme.events).containsExactly("up", DownReason.PEER_RESTARTED, "up");
        assertThat(old.send(0, 0, HELLO.octets())).isFalse();
        mme.send(HELLO);
        link.time.run(ofSeconds(1));
        assertThat(enb.messages).containsExactly(HELLO);
    }

    @Test
    void restartedListenerAbortsAtTheNextHeartbeat() {
        connect(DEFAULT);
        link.start(MME, DEFAULT).listen(new User());
        link.time.run(ofSeconds(12));
        assertThat(enb.events).containsExactly("up", DownReason.PEER_ABORTED);
    }

    @Test
    void deadPeerIsNoticedSoonerByDataThanByHeartbeats() {
        connect(DEFAULT);
        link.time.run(ofHours(1));
        link.loss = 1;
        enb.send(HELLO);
        link.time.run(ofSeconds(40));
        assertThat(enb.events).containsExactly("up", DownReason.UNREACHABLE);
        assertThat(mme.events).containsExactly("up");
        link.time.run(ofMinutes(2));
        assertThat(mme.events).containsExactly("up", DownReason.UNREACHABLE);
    }

    @Test
    void connectingFailsWhenNobodyAnswersListensOrHasRoom() {
        link.loss = 1;
        SctpEndpoint client = link.start(ENB, DEFAULT);
        client.connect(MME, Link.PORT, enb);
        link.time.run(ofMinutes(1));

        link.loss = 0;
        SctpEndpoint server = link.start(MME, DEFAULT.withMaxAssociations(1));
        client.connect(MME, Link.PORT, enb);
        link.time.run(ofSeconds(1));

        server.listen(mme);
        link.start(Endpoint.parse("127.0.1.2:9899"), DEFAULT).connect(MME, Link.PORT, new User());
        client.connect(MME, Link.PORT, enb);
        link.time.run(ofSeconds(1));
        assertThat(enb.events)
                .containsExactly(DownReason.UNREACHABLE, DownReason.PEER_ABORTED, DownReason.PEER_ABORTED);
        assertThat(server.associations()).hasSize(1);
    }

    @Test
    void listenerMaySendAndAbortFromItsCallbacks() {
        enb = new User() {
            @Override
            public void up(SctpAssociation association) {
                super.up(association);
                send(HELLO);
                send(HELLO);
            }
        };
        mme = new User() {
            @Override
            public void message(SctpAssociation association, int stream, int ppid, Octets message) {
                send(HELLO);
                association.abort();
            }
        };
        connect(DEFAULT);
        assertThat(enb.messages).containsExactly(HELLO);
        assertThat(enb.events).containsExactly("up", DownReason.PEER_ABORTED);
        assertThat(mme.events).containsExactly("up", DownReason.ABORTED);
        assertThat(link.time.isEmpty()).isTrue();
    }

    @Test
    void tsharkReadsEveryKindOfPacketWithAGoodChecksum() {
        connect(DEFAULT);
        link.loss = 0.1;
        enb.send(new Message(2, 0, Octets.zeros(30_001)));
        link.time.run(ofMinutes(1));
        link.loss = 0;
        enb.association.shutdown();
        link.time.run(ofSeconds(1));
        connect(DEFAULT);
        mme.association.abort();

        List<Tshark.Packet> packets = Tshark.dissect(
                "sctp",
                link.sent.stream().map(Octets::toString).toList(),
                "-o",
                "sctp.checksum:CRC-32C",
                "-o",
                "sctp.tsn_analysis:FALSE");
        assertThat(packets).hasSameSizeAs(link.sent).allSatisfy(packet -> {
            assertThat(packet.complaints()).isEmpty();
            assertThat(packet.value("sctp.checksum.status")).isEqualTo("1");
        });
        assertThat(packets)
                .flatMap(packet -> packet.values("sctp.chunk_type"))
                .containsOnly("0", "1", "2", "3", "4", "5", "6", "7", "8", "10", "11", "14");
        assertThat(packets)
                .flatMap(packet -> packet.values("sctp.sack_gap_block_start"))
                .isNotEmpty();
    }

    private void connect(SctpSettings settings) {
        link.start(MME, settings).listen(mme);
        link.start(ENB, settings).connect(MME, Link.PORT, enb);
        link.time.run(ofSeconds(1));
    }

    private List<Message> sendMany(User user) {
        List<Message> messages = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            int length = i % 40 == 7 ? 65_536 : 1 + link.random.nextInt(i % 2 == 0 ? 100 : 3000);
            messages.add(new Message(link.random.nextInt(3), i, Octets.random(link.random, length)));
            user.send(messages.getLast());
        }
        return messages;
    }

    private static Map<Integer, List<Message>> byStream(List<Message> messages) {
        return messages.stream().collect(Collectors.groupingBy(Message::stream));
    }

    private Octets sometimesDamaged(Octets packet) {
        RandomGenerator random = link.random;
        if (random.nextInt(6) > 0) {
            return packet;
        }
        byte[] bytes = Arrays.copyOf(
                packet.toArray(), random.nextInt(8) > 0 ? packet.length() : random.nextInt(13, packet.length() + 8));
        bytes[random.nextInt(Math.min(bytes.length, 48))] ^=
                (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
        ByteBuffer.wrap(bytes).putInt(8, Packet.checksum(bytes));
        return Octets.wrap(bytes);
    }
}
