package pecan.protocols.sctp;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Chunk.Abort;
import pecan.protocols.sctp.Chunk.CookieAck;
import pecan.protocols.sctp.Chunk.CookieEcho;
import pecan.protocols.sctp.Chunk.Data;
import pecan.protocols.sctp.Chunk.GapAck;
import pecan.protocols.sctp.Chunk.Heartbeat;
import pecan.protocols.sctp.Chunk.HeartbeatAck;
import pecan.protocols.sctp.Chunk.Init;
import pecan.protocols.sctp.Chunk.InitAck;
import pecan.protocols.sctp.Chunk.OperationError;
import pecan.protocols.sctp.Chunk.Sack;
import pecan.protocols.sctp.Chunk.ShutdownAck;
import pecan.protocols.sctp.Chunk.ShutdownComplete;
import pecan.protocols.sctp.Chunk.Unknown;

/** One endpoint, and a peer played chunk by chunk. The peer's TSNs wrap after its second chunk. */
class ScriptedPeerTest {
    private static final int FIRST_TSN = -2;
    private static final Offer PEER = new Offer(0x1234, 100_000, 4, 4, FIRST_TSN);
    private static final int WHOLE = Data.BEGINNING | Data.ENDING;
    private static final Octets PING = Octets.of(0, 1, 0, 5, 9);

    private final Timeline time = new Timeline();
    private final User user = new User();
    private final List<Packet> answers = new ArrayList<>();
    private final List<Endpoint> destinations = new ArrayList<>();
    private final SctpEndpoint endpoint =
            new SctpEndpoint(36412, SctpSettings.DEFAULT, time.host(new SplittableRandom(1), (to, packet) -> {
                destinations.add(to);
                answers.add(Packet.decode(packet));
            }));
    private Endpoint carrier = Endpoint.parse("127.0.1.1:9900");
    private int tag;
    private int ourFirstTsn;

    @BeforeEach
    void listen() {
        endpoint.listen(user);
    }

    @Test
    void initLeavesNoStateAndDataMayRideWithTheCookie() {
        CookieEcho echo = cookie();
        assertThat(endpoint.associations()).isEmpty();
        assertThat(time.isEmpty()).isTrue();
        assertThat(say(echo, data(0, 0, 0))).containsExactly(new CookieAck());
        assertThat(say(echo, data(0, 0, 0))).startsWith(new CookieAck());
        assertThat(user.events).containsExactly("up");
        assertThat(user.messages).hasSize(1);
        assertThat(user.association.outboundStreams()).isEqualTo(4);
    }

    @Test
    void cookieMustBeOursFromTheSameAddressAndFresh() {
        CookieEcho echo = cookie();
        assertThat(say(new CookieEcho(
                        Octets.of(1).concat(echo.cookie().slice(1, echo.cookie().length())))))
                .isEmpty();
        time.run(ofSeconds(61));
        assertThat(say(echo)).containsExactly(new OperationError(Tlv.of(Tlv.STALE_COOKIE, 1_000_000)));
        carrier = Endpoint.parse("127.0.1.2:9900");
        assertThat(say(echo)).isEmpty();
        assertThat(user.events).isEmpty();
    }

    @Test
    void staleCookieMakesTheInitiatorStartAgain() {
        endpoint.connect(carrier, 5000, user);
        Init init = (Init) heard().getFirst();
        tag = init.offer().tag();
        Tlv unknown = Tlv.of(0xc000);
        assertThat(say(new InitAck(PEER, List.of(unknown, new Tlv(Tlv.STATE_COOKIE, PING)))))
                .containsExactly(
                        new CookieEcho(PING),
                        new OperationError(new Tlv(Tlv.UNRECOGNIZED_PARAMETERS, unknown.encode())));
        assertThat(say(new OperationError(Tlv.of(Tlv.STALE_COOKIE, 1)))).containsExactly(init);
    }

    @Test
    void unknownParametersAreSkippedOrReportedByTheirHighBits() {
        List<Tlv> parameters = List.of(
                Tlv.of(Tlv.IPV4_ADDRESS, 0x7f000101), Tlv.of(0x8000), Tlv.of(0xc000), Tlv.of(0x4001), Tlv.of(0xc002));
        InitAck ack = (InitAck) say(new Init(PEER, parameters)).getFirst();
        assertThat(ack.parameters())
                .filteredOn(tlv -> tlv.type() == Tlv.UNRECOGNIZED_PARAMETER)
                .map(Tlv::value)
                .containsExactly(Tlv.of(0xc000).encode(), Tlv.of(0x4001).encode());
    }

    @ParameterizedTest
    @CsvSource({"0x3f00, false, false", "0x7f00, true, false", "0xbf00, false, true", "0xff00, true, true"})
    void unknownChunksAreSkippedOrReportedByTheirHighBits(int type, boolean reported, boolean skipped) {
        say(cookie());
        List<Chunk> answer = say(new Unknown(Tlv.of(type)), new Heartbeat(PING));
        assertThat(answer.contains(new OperationError(
                        new Tlv(Tlv.UNRECOGNIZED_CHUNK, Tlv.of(type).encode()))))
                .isEqualTo(reported);
        assertThat(answer.contains(new HeartbeatAck(PING))).isEqualTo(skipped);
    }

    @Test
    void packetsOutOfTheBlueAreAnsweredWithTheirOwnTag() {
        tag = 77;
        assertThat(say(data(0, 0, 0))).containsExactly(new Abort(true, List.of()));
        assertThat(say(new ShutdownAck())).containsExactly(new ShutdownComplete(true));
        assertThat(say(new Abort(false, List.of()))).isEmpty();
        assertThat(say(new ShutdownComplete(false))).isEmpty();
        assertThat(say(new CookieAck())).isEmpty();
    }

    @Test
    void onlyVerifiedPacketsCountOrMoveTheUdpPort() {
        say(cookie());
        int right = tag;
        carrier = carrier.address().port(7777);
        assertThat(say(new Abort(true, List.of()))).isEmpty();
        tag = right + 1;
        assertThat(say(data(0, 0, 0), new Abort(false, List.of()))).isEmpty();
        cookie();
        assertThat(((Association) user.association).carrier().port()).isEqualTo(9900);
        tag = right;
        assertThat(say(new Heartbeat(PING))).containsExactly(new HeartbeatAck(PING));
        assertThat(destinations.getLast()).isEqualTo(carrier);
        assertThat(user.events).containsExactly("up");
    }

    @Test
    void sackWaitsForASecondPacketOrOurDataOrItsTimer() {
        say(cookie());
        assertThat(say(data(0, 0, 0))).isEmpty();
        assertThat(say(data(1, 0, 1))).hasExactlyElementsOfTypes(Sack.class);
        assertThat(say(data(2, 0, 2))).isEmpty();
        time.run(ofMillis(200));
        assertThat(heard()).hasExactlyElementsOfTypes(Sack.class);
        say(data(3, 0, 3));
        user.association.send(0, 0, PING);
        assertThat(answers)
                .singleElement()
                .satisfies(packet -> assertThat(packet.chunks()).hasExactlyElementsOfTypes(Sack.class, Data.class));
    }

    @Test
    void gapHoldsUpOnlyItsOwnStreamsOrderedMessages() {
        say(cookie());
        Sack sack = (Sack) say(
                        data(1, 0, 1),
                        data(2, 1, 0),
                        new Data(WHOLE | Data.UNORDERED, FIRST_TSN + 4, 0, 9, 4, PING),
                        data(2, 1, 0))
                .getFirst();
        assertThat(sack.gapAcks()).containsExactly(new GapAck(2, 3), new GapAck(5, 5));
        assertThat(sack.duplicates()).containsExactly(FIRST_TSN + 2);
        say(data(0, 0, 0));
        assertThat(user.messages).map(User.Message::ppid).containsExactly(2, 4, 0, 1);
    }

    @Test
    void streamSequenceNumbersWrap() {
        say(cookie());
        for (int i = 0; i < 66_000; i += 2) {
            say(data(i + 1, 0, i + 1), data(i, 0, i));
        }
        assertThat(user.messages.stream().mapToInt(User.Message::ppid).toArray())
                .isEqualTo(IntStream.range(0, 66_000).toArray());
    }

    @Test
    void dataOnAStreamThatDoesNotExistIsReported() {
        say(cookie());
        assertThat(say(data(0, 4, 0))).containsExactly(new OperationError(Tlv.of(Tlv.INVALID_STREAM, 4 << 16)));
        assertThat(user.messages).isEmpty();
    }

    @Test
    void fullReceiveBufferTakesOnlyTheChunkThatEmptiesIt() {
        say(cookie());
        List<Chunk> answer = List.of();
        for (int i = 1; i <= 600; i++) {
            answer = say(new Data(WHOLE, FIRST_TSN + i, 0, i, 0, Octets.zeros(1024)));
        }
        assertThat(answer).containsExactly(new Sack(FIRST_TSN - 1, 0, List.of(new GapAck(2, 513)), List.of()));
        assertThat(say(data(0, 0, 0))).containsExactly(new Sack(FIRST_TSN + 512, 512 * 1024, List.of(), List.of()));
    }

    @Test
    void endlessMessageEndsTheAssociation() {
        say(cookie());
        for (int i = 0; i <= 256; i++) {
            say(new Data(i == 0 ? Data.BEGINNING : 0, FIRST_TSN + i, 0, 0, 0, Octets.zeros(1024)));
        }
        assertThat(user.events).containsExactly("up", DownReason.PROTOCOL_VIOLATION);
    }

    @Test
    void thirdReportOfAGapRetransmitsAtOnce() {
        say(cookie());
        for (int i = 0; i < 5; i++) {
            user.association.send(0, 0, PING);
        }
        Chunk first = heard().getFirst();
        assertThat(say(sack(0, 9000, new GapAck(2, 2)))).isEmpty();
        assertThat(say(sack(0, 9000, new GapAck(2, 3)))).isEmpty();
        assertThat(say(sack(0, 9000, new GapAck(2, 4)))).containsExactly(first);
        assertThat(say(sack(0, 9000, new GapAck(2, 5)))).isEmpty();
    }

    @Test
    void timeoutShrinksTheFlightToOnePacketAndDoubles() {
        say(cookie());
        user.association.send(0, 0, Octets.zeros(64_000));
        assertThat(heard()).hasSize(4);
        for (int seconds : new int[] {1, 2, 4}) {
            time.run(ofSeconds(seconds).minusMillis(1));
            assertThat(heard()).isEmpty();
            time.run(ofMillis(1));
            assertThat(heard()).hasSize(1);
        }
    }

    @Test
    void closedWindowIsProbedForAsLongAsThePeerAnswers() {
        say(cookie());
        say(sack(0, 0));
        user.association.send(0, 0, PING);
        user.association.send(0, 0, PING);
        Chunk probe = heard().getFirst();
        for (int i = 0; i < 30; i++) {
            assertThat(say(sack(0, 0))).isEmpty();
            time.run(ofSeconds(5));
            assertThat(heard()).containsOnly(probe);
        }
        assertThat(say(sack(0, 9000))).hasSize(2).startsWith(probe);
    }

    @Test
    void abortThatOvertakesShutdownCompleteStillEndsCleanly() {
        say(cookie());
        assertThat(say(new Chunk.Shutdown(ourFirstTsn - 1))).containsExactly(new ShutdownAck());
        tag = PEER.tag();
        say(new Abort(true, List.of()));
        assertThat(user.events).containsExactly("up", DownReason.SHUTDOWN);
    }

    private CookieEcho cookie() {
        tag = 0;
        InitAck ack = (InitAck) say(new Init(PEER, List.of())).getFirst();
        tag = ack.offer().tag();
        ourFirstTsn = ack.offer().initialTsn();
        return new CookieEcho(ack.parameters().getFirst().value());
    }

    /** A message that carries its place among the peer's chunks as its PPID. */
    private static Data data(int index, int stream, int ssn) {
        return new Data(WHOLE, FIRST_TSN + index, stream, ssn, index, PING);
    }

    private Sack sack(int chunks, int window, GapAck... gapAcks) {
        return new Sack(ourFirstTsn - 1 + chunks, window, List.of(gapAcks), List.of());
    }

    private List<Chunk> say(Chunk... chunks) {
        endpoint.receive(
                carrier,
                Packet.encode(
                        5000, 36412, tag, Stream.of(chunks).map(Chunk::toTlv).toList()));
        return heard();
    }

    private List<Chunk> heard() {
        List<Chunk> chunks =
                answers.stream().flatMap(packet -> packet.chunks().stream()).toList();
        answers.clear();
        return chunks;
    }
}
