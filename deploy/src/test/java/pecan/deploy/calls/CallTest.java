package pecan.deploy.calls;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.security.Direction;
import pecan.protocols.sip.Terminal;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.admin.PcrfApi;
import pecan.sim.ims.Call;
import pecan.sim.ims.Codec;
import pecan.sim.ims.Incoming;
import pecan.sim.ims.Outgoing;
import pecan.sim.ims.Phone;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

class CallTest {
    private static final List<Codec> VOICE = List.of(Codec.AUDIO);

    private Lab lab;
    private Incoming incoming;

    private void start(String... settings) {
        lab = new Lab(Stream.concat(Stream.of("ims.enabled=true"), Stream.of(settings))
                .toArray(String[]::new));
        lab.simulator.telephony().onCall(call -> incoming = call);
    }

    private Ue user(Terminal terminal) {
        Ue ue = lab.attachedPhone();
        lab.simulator.telephony().setTerminal(ue, terminal);
        lab.finish(phone(ue).register());
        return ue;
    }

    private Ue user() {
        return user(Terminal.TRANSPORT);
    }

    private Phone phone(Ue ue) {
        return lab.simulator.telephony().phoneOf(ue);
    }

    private Outgoing dial(Ue from, Ue to) {
        return phone(from).dial(phone(to).uri(), VOICE, FlowDirection.BOTH);
    }

    private Outgoing talk(Ue from, Ue to) {
        Outgoing call = dial(from, to);
        lab.await(call.ringing());
        lab.finish(incoming.answer());
        return call;
    }

    private String endOf(Call call) {
        String reason = lab.await(call.ended());
        lab.settle();
        return reason;
    }

    private static List<Integer> imsQcis(Ue ue) {
        return ue.registration().pdns().getLast().bearers().stream()
                .map(bearer -> bearer.qos().qci().value())
                .toList();
    }

    private void assertReleased(Ue... ues) {
        assertThat(ues).allSatisfy(ue -> assertThat(imsQcis(ue)).containsExactly(5));
        assertThat(lab.await(lab.core.ask("ims", ImsApi.STATE)).calls()).isEmpty();
        assertThat(lab.audit()).isEmpty();
    }

    static Stream<Arguments> schemesAndTerminals() {
        return Stream.of("push", "pull")
                .flatMap(mode -> Stream.of("local", "end-to-end")
                        .flatMap(scope -> Stream.of(Terminal.values())
                                .flatMap(caller -> Stream.of(Terminal.PLAIN, Terminal.TRANSPORT)
                                        .map(callee -> Arguments.of(mode, scope, caller, callee)))));
    }

    @ParameterizedTest
    @MethodSource("schemesAndTerminals")
    void theCalleeRingsOnlyOnceBothSidesHaveTheirBearers(String mode, String scope, Terminal caller, Terminal callee) {
        start("ims.mode=" + mode, "ims.scope=" + scope);
        Ue alice = user(caller);
        Ue bob = user(callee);
        Outgoing call = dial(alice, bob);

        lab.runUntilSent("180");
        assertThat(List.of(imsQcis(alice), imsQcis(bob))).containsOnly(List.of(5, 1));
        boolean pulls = mode.equals("pull") && caller != Terminal.PLAIN && callee != Terminal.PLAIN;
        assertThat(lab.count("BearerResourceAllocationRequest"))
                .isEqualTo(!pulls ? 0 : (caller == Terminal.TRANSPORT ? 1 : 0) + (scope.equals("local") ? 1 : 0));

        lab.finish(incoming.answer());
        assertThat(List.of(call, incoming)).allSatisfy(end -> {
            assertThat(end.streams().getFirst().reception().received()).isGreaterThan(5);
            assertThat(end.streams().getFirst().reception().lost()).isZero();
        });
        lab.finish(call.hangUp());
        assertReleased(alice, bob);
    }

    @Test
    void mediaBeforeTheAnswerAreNeitherForwardedNorCharged() {
        start();
        Ue alice = user();
        Outgoing call = dial(alice, user());
        lab.finish(call.ringing());
        call.sendRegardless();
        lab.world.runFor(ofSeconds(2));

        assertThat(lab.gateway("pgw").sessions())
                .flatExtracting(GatewayApi.Session::bearers)
                .filteredOn(bearer -> bearer.qci().value() == 1)
                .hasSize(2)
                .allSatisfy(bearer -> assertThat(bearer.uplink().bytes()).isZero());
        assertThat(incoming.streams().getFirst().reception().received()).isZero();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void udpThatNoCallHasAuthorisedDoesNotPassTheImsConnection() {
        start();
        Ue alice = user();
        Flow flow = lab.flow(alice, 1, Direction.UPLINK, 10);
        lab.settle();

        assertThat(lab.tally(flow).received()).isZero();
        assertThat(lab.pingsFrom(alice, alice.registration().pdns().getLast().address()))
                .isTrue();
    }

    @Test
    void mediaThatTheProfileForbidsAreRefused() {
        start("pcrf={profiles: {voice-only: {media: {video: false}}}, apns: {ims: voice-only}}");
        Ue alice = user();
        Ue bob = user();

        assertThat(endOf(phone(alice).dial(phone(bob).uri(), List.of(Codec.AUDIO, Codec.VIDEO), FlowDirection.BOTH)))
                .startsWith("488")
                .contains("5063");
        assertThat(lab.count("180")).isZero();
        assertReleased(alice, bob);
    }

    @Test
    void aVideoCallHasABearerForEachMedium() {
        start("ims.mode=pull");
        Ue alice = user();
        lab.await(phone(alice)
                .dial(phone(user()).uri(), List.of(Codec.AUDIO, Codec.VIDEO), FlowDirection.BOTH)
                .ringing());

        assertThat(alice.registration().pdns().getLast().bearers())
                .extracting(bearer ->
                        bearer.qos().qci() + " " + bearer.qos().guaranteed().downlink() + " "
                                + bearer.qos().maximum().downlink())
                .containsExactly("5 0bps 0bps", "1 88kbps 88kbps", "2 512kbps 512kbps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"push", "pull"})
    void aFullLinkRefusesACallUnlessThatMayPreempt(String mode) {
        start(
                "ims.mode=" + mode,
                "pcrf={links: {backhaul: {capacity: {voice: 180kbps}}}, profiles: {urgent: {media: {priority: 1, may-preempt: true}}}}");
        Ue alice = user();
        Ue bob = user();
        Ue carol = user();
        Ue dave = user();
        Outgoing first = talk(alice, bob);

        assertThat(endOf(dial(carol, dave))).matches("580.*|.*its resources.*");
        assertThat(first.state()).isEqualTo(Call.State.ACTIVE);

        Stream.of(carol, dave)
                .forEach(ue -> lab.finish(lab.core.call(
                        "pcrf", PcrfApi.ASSIGN, new PcrfApi.Assign(ue.profile().imsi(), null, "urgent"))));
        Outgoing urgent = talk(carol, dave);
        assertThat(endOf(first)).contains("released its bearer");
        assertThat(lab.await(lab.core.ask("pcrf", PcrfApi.STATE)).links())
                .singleElement()
                .extracting(link -> link.reserved().toString())
                .isEqualTo("176kbps");
        lab.finish(urgent.hangUp());
        assertReleased(alice, bob, carol, dave);
    }

    @Test
    void aCalleeWhoIsUnknownOrAwayIsSaidToBe() {
        start();
        Ue alice = user();
        Ue bob = user();
        lab.finish(phone(bob).deregister());

        assertThat(endOf(dial(alice, bob))).startsWith("480");
        assertThat(endOf(phone(alice).dial(phone(alice).uriOf("001019999999999"), VOICE, FlowDirection.BOTH)))
                .startsWith("404");
        assertThat(endOf(phone(alice).dial("sip:someone@example.org", VOICE, FlowDirection.BOTH)))
                .startsWith("404");
    }

    @Test
    void aNumberReachesItsSubscriber() {
        start();
        lab.subscriber("{imsi: 001010000000002, msisdn: 15550102}");
        Ue alice = user();
        user();

        lab.await(phone(alice).dial("tel:+15550102", VOICE, FlowDirection.BOTH).ringing());
        assertThat(incoming.state()).isEqualTo(Call.State.RINGING);
    }

    @Test
    void aRegistrationEndsWithItsConnectionAndIsRefreshedUntilThen() {
        start("ims.registration=1min");
        Ue alice = user();
        lab.world.runFor(ofMinutes(3));
        assertThat(lab.await(lab.core.ask("ims", ImsApi.STATE)).registrations()).hasSize(1);

        lab.finish(alice.detach(false));
        assertThat(lab.await(lab.core.ask("ims", ImsApi.STATE)).registrations()).isEmpty();
        assertThat(lab.core.store().servingCscf(alice.profile().imsi())).isEmpty();
        assertThat(lab.audit()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"INVITE", "183", "PRACK", "UPDATE", "200", "ACK", "BYE"})
    void aLostMessageIsSentAgain(String message) {
        start();
        Ue alice = user();
        Ue bob = user();
        lab.drop("sim", message, 1);
        lab.drop("ims", message, 1);

        Outgoing call = talk(alice, bob);
        assertThat(call.state()).isEqualTo(Call.State.ACTIVE);
        lab.finish(call.hangUp());
        assertThat(endOf(incoming)).contains("hung up");
        assertReleased(alice, bob);
    }

    @Test
    void anAnswerThatCrossesACancelEndsWithBye() {
        start();
        Ue alice = user();
        Ue bob = user();
        Outgoing call = dial(alice, bob);
        lab.finish(call.ringing());

        incoming.answer();
        lab.finish(call.hangUp());
        assertThat(endOf(incoming)).isEqualTo("the call has failed");
        assertReleased(alice, bob);
    }

    @Test
    void aCallThatBothEndsHaveLeftUnheardIsFoundByTheCheck() {
        start();
        Ue alice = user();
        Ue bob = user();
        Outgoing call = talk(alice, bob);
        lab.drop("sim", "BYE", 100);
        call.hangUp();
        incoming.hangUp();

        lab.world.runFor(ofSeconds(60));
        assertThat(imsQcis(alice)).contains(1);
        lab.world.runFor(ofSeconds(70));
        assertReleased(alice, bob);
    }

    @Test
    void aCallServerThatRestartsLeavesNoBearers() {
        start();
        Ue alice = user();
        Ue bob = user();
        talk(alice, bob);
        lab.crash("ims");
        lab.finish(lab.core.restart("ims"));

        lab.world.runFor(ofSeconds(10));
        assertReleased(alice, bob);
        assertThat(endOf(dial(alice, bob))).startsWith("403");
        assertThat(phone(alice).isRegistered()).isFalse();
    }
}
