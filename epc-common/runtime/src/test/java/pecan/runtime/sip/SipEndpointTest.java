package pecan.runtime.sip;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.sip.SipRequest.ACK;
import static pecan.protocols.sip.SipRequest.BYE;
import static pecan.protocols.sip.SipRequest.CANCEL;
import static pecan.protocols.sip.SipRequest.INVITE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.virtual.VirtualWorld;

/** The test plays the peer, and sees what the endpoint sends and when. */
class SipEndpointTest implements SipEndpoint.Carrier, SipEndpoint.Handler {
    private static final Endpoint PEER = Endpoint.parse("192.0.2.2:5060");
    private static final List<Long> UP_TO_T2 =
            List.of(0L, 500L, 1500L, 3500L, 7500L, 11_500L, 15_500L, 19_500L, 23_500L, 27_500L, 31_500L);

    private record Sent(long millis, SipMessage message) {}

    private final VirtualWorld world = new VirtualWorld(1);
    private final SipEndpoint endpoint = new SipEndpoint(world.newEnvironment("sip"), "sip", this, this);
    private final List<Sent> sent = new ArrayList<>();
    private final List<ServerTransaction> requests = new ArrayList<>();
    private final List<SipRequest> acks = new ArrayList<>();
    private final List<SipResponse> progress = new ArrayList<>();

    @Test
    void anInviteIsRepeatedAtDoublingIntervalsUntilTimerB() {
        Step<SipResponse> outcome = start(INVITE).outcome();
        assertThatThrownBy(() -> world.await(outcome)).isInstanceOf(Timeout.class);
        assertThat(millis()).isEqualTo(32_000);
        world.runFor(ofMinutes(5));
        assertThat(timesOf(INVITE)).containsExactly(0L, 500L, 1500L, 3500L, 7500L, 15_500L, 31_500L);
        assertThat(timesOf(CANCEL)).isEmpty();
    }

    @Test
    void anotherRequestIsRepeatedAtUpToT2UntilTimerF() {
        Step<SipResponse> outcome = start(BYE).outcome();
        assertThatThrownBy(() -> world.await(outcome)).isInstanceOf(Timeout.class);
        assertThat(millis()).isEqualTo(32_000);
        assertThat(timesOf(BYE)).isEqualTo(UP_TO_T2);
    }

    @Test
    void aProvisionalResponseStopsAnInviteAndSlowsAnotherRequest() {
        Step<SipResponse> invite = start(INVITE).outcome();
        Step<SipResponse> bye = start(BYE).outcome();
        answer(INVITE, Status.RINGING);
        answer(BYE, Status.TRYING);
        world.runFor(ofSeconds(60));
        assertThat(timesOf(INVITE)).containsExactly(0L);
        assertThat(timesOf(BYE)).startsWith(0L, 500L, 4500L, 8500L);
        assertThat(invite.hasEnded()).isFalse();
        assertThatThrownBy(bye::result).isInstanceOf(Timeout.class);
    }

    @Test
    void eachCopyOfARefusalIsAcknowledgedInTheTransaction() {
        Step<SipResponse> outcome = endpoint.start(PEER, request(INVITE).plus("Route", "<sip:proxy;lr>"), progress::add)
                .outcome();
        answer(INVITE, Status.BUSY_HERE);
        answer(INVITE, Status.BUSY_HERE);
        assertThat(outcome.result().status()).isEqualTo(486);
        assertThat(progress).isEmpty();
        assertThat(timesOf(ACK)).hasSize(2);
        SipMessage ack = first(ACK);
        assertThat(ack.branch()).isEqualTo(first(INVITE).branch());
        assertThat(ack.cseq()).hasToString("5 ACK");
        assertThat(ack.to().tag()).isEqualTo("peer");
        assertThat(ack.headers().all("Route")).containsExactly("<sip:proxy;lr>");
    }

    @Test
    void afterASuccessOnlyFurtherSuccessesCount() {
        start(INVITE);
        Stream.of(Status.OK, Status.RINGING, Status.BUSY_HERE, Status.OK).forEach(status -> answer(INVITE, status));
        assertThat(progress).extracting(SipResponse::status).containsExactly(200);
        assertThat(timesOf(ACK)).isEmpty();
    }

    @Test
    void theAckOfASuccessIsTheSameEachTime() {
        endpoint.acknowledge(PEER, request(ACK));
        endpoint.acknowledge(PEER, request(ACK));
        endpoint.acknowledge(PEER, request(ACK).aimedAt("sip:c@example.org"));
        assertThat(sent.get(1).message()).isEqualTo(first(ACK));
        assertThat(sent.get(2).message().branch()).isNotEqualTo(first(ACK).branch());
    }

    @Test
    void aCancelWaitsForAProvisionalResponse() {
        ClientTransaction invite = start(INVITE);
        invite.cancel();
        world.runFor(ofSeconds(1));
        answer(INVITE, Status.TRYING);
        answer(CANCEL, Status.OK);
        assertThat(timesOf(CANCEL)).containsExactly(1000L);
        assertThat(first(CANCEL).branch()).isEqualTo(first(INVITE).branch());
        assertThat(invite.outcome().hasEnded()).isFalse();
        answer(INVITE, Status.REQUEST_TERMINATED);
        assertThat(invite.outcome().result().status()).isEqualTo(487);
    }

    @Test
    void noCancelFollowsAFinalResponse() {
        start(INVITE).cancel();
        answer(INVITE, Status.BUSY_HERE);
        world.runFor(ofMinutes(5));
        assertThat(timesOf(CANCEL)).isEmpty();
    }

    @Test
    void aCancelledInviteEndsEvenIfThePeerNeverEndsIt() {
        ClientTransaction invite = start(INVITE);
        answer(INVITE, Status.RINGING);
        invite.cancel();
        answer(CANCEL, Status.OK);
        assertThatThrownBy(() -> world.await(invite.outcome())).isInstanceOf(Timeout.class);
        assertThat(timesOf(CANCEL)).containsExactly(0L);
        assertThat(first(CANCEL).to().tag()).isNull();
        assertThat(millis()).isEqualTo(32_000);
    }

    @Test
    void duplicatesGetTheLastResponseUntilTimerJ() {
        receive(fromPeer(BYE));
        receive(fromPeer(BYE));
        assertThat(sent).isEmpty();
        requests.getFirst().respond(Status.OK);
        world.runFor(ofSeconds(31));
        receive(fromPeer(BYE));
        assertThat(timesOf("200 OK")).containsExactly(0L, 31_000L);
        assertThat(requests).hasSize(1);
        world.runFor(ofSeconds(2));
        receive(fromPeer(BYE));
        assertThat(requests).hasSize(2);
    }

    @Test
    void aRefusalIsRepeatedUntilTimerH() {
        receive(fromPeer(INVITE));
        requests.getFirst().respond(Status.BUSY_HERE);
        world.runFor(ofSeconds(60));
        assertThat(timesOf("486 Busy Here")).isEqualTo(UP_TO_T2);
    }

    @Test
    void theAckOfARefusalStopsItAndGoesNoFurther() {
        receive(fromPeer(INVITE));
        requests.getFirst().respond(Status.BUSY_HERE);
        world.runFor(ofSeconds(1));
        receive(fromPeer(ACK));
        world.runFor(ofSeconds(60));
        assertThat(timesOf("486 Busy Here")).containsExactly(0L, 500L);
        assertThat(acks).isEmpty();
    }

    @Test
    void theAckOfASuccessGoesToTheUser() {
        receive(fromPeer(INVITE));
        requests.getFirst().respond(Status.OK);
        receive(fromPeer(ACK));
        assertThat(acks).hasSize(1);
    }

    @Test
    void aCancelEndsItsInviteAndBothResponsesHaveOneTag() {
        receive(fromPeer(INVITE));
        ServerTransaction invite = requests.getFirst();
        invite.onCancel(() -> invite.respond(Status.REQUEST_TERMINATED));
        receive(fromPeer(CANCEL));
        assertThat(first("200 OK").cseq().method()).isEqualTo(CANCEL);
        assertThat(first("200 OK").to())
                .isEqualTo(first("487 Request Terminated").to());
    }

    @Test
    void aCancelOfNothingGets481() {
        receive(fromPeer(CANCEL));
        assertThat(sent).extracting(each -> each.message().name()).containsExactly(Status.NO_SUCH_CALL.toString());
    }

    @Test
    void aFaultyRequestGets400AndGoesNoFurther() {
        receive(fromPeer(INVITE).plus("Contact", "<nowhere"));
        assertThat(timesOf("400 Bad Request")).hasSize(1);
        assertThat(requests).isEmpty();
        assertThat(endpoint.dropped()).isEqualTo(1);
    }

    @Override
    public Endpoint seenBy(Endpoint peer) {
        return Endpoint.parse("192.0.2.1:5060");
    }

    @Override
    public void send(Endpoint to, Octets datagram) {
        sent.add(new Sent(millis(), Sip.decode(datagram)));
    }

    @Override
    public void requested(ServerTransaction transaction) {
        requests.add(transaction);
    }

    @Override
    public void acknowledged(SipRequest ack, Endpoint from) {
        acks.add(ack);
    }

    private ClientTransaction start(String method) {
        return endpoint.start(PEER, request(method), progress::add);
    }

    private static SipRequest request(String method) {
        return SipRequest.of(
                method, "sip:b@example.org", "<sip:a@example.org>;tag=1", "<sip:b@example.org>", "call", 5);
    }

    private static SipRequest fromPeer(String method) {
        return request(method).plus("Via", "SIP/2.0/UDP " + PEER + ";branch=z9hG4bK1");
    }

    private void answer(String method, Status status) {
        receive(((SipRequest) first(method)).response(status, "peer"));
    }

    private void receive(SipMessage message) {
        endpoint.received(PEER, Sip.encode(message));
    }

    private SipMessage first(String name) {
        return named(name).findFirst().orElseThrow().message();
    }

    private List<Long> timesOf(String name) {
        return named(name).map(Sent::millis).toList();
    }

    private Stream<Sent> named(String name) {
        return sent.stream().filter(each -> each.message().name().equals(name));
    }

    private long millis() {
        return world.nanoTime() / 1_000_000;
    }
}
