package pecan.junit;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import pecan.testing.Tshark;

class EpcExtensionTest {
    @RegisterExtension
    static final EpcExtension EPC = new EpcExtension()
            .withSetting("lab.subscribers", "5")
            .withSetting("apns.internet.pool", "10.77.0.0/24")
            .withNetwork("""
        cells: {west: {enb: 1}, east: {enb: 2}}
        ues: {alice: {}, bus: {count: 2}}
        """);

    private VirtualEpc givenBefore;

    @BeforeEach
    void take(VirtualEpc epc) {
        givenBefore = epc;
    }

    @Test
    void aUeAttachesMovesIdlesAndDetaches(VirtualEpc epc) {
        assertThat(epc).isSameAs(givenBefore);
        VirtualUe alice = epc.ue("alice");
        assertThat(alice.address()).isEmpty();
        assertThat(alice.attach().ping().address()).contains("10.77.0.2");
        assertThat(alice.imsi()).isEqualTo("001010000000001");
        assertThat(alice.moveTo("east").cell()).contains("east");
        assertThat(epc.messages("s1ap/PathSwitchRequest"))
                .extracting(Message::protocol, Message::from, Message::to)
                .containsExactly(tuple("s1ap", "enb2", "mme"));
        assertThat(alice.goIdle().isConnected()).isFalse();
        Instant idle = epc.now();
        epc.advance(ofHours(1));
        assertThat(epc.now()).isEqualTo(idle.plus(ofHours(1)));
        assertThat(epc.messages("TrackingAreaUpdateRequest").getFirst().time())
                .isBetween(idle.plusSeconds(53 * 60), idle.plusSeconds(55 * 60));
        assertThat(alice.ping().detach().isAttached()).isFalse();
        assertThat(epc.callFlow()).contains("DetachAccept");
    }

    @Test
    void laterStepsKnowTheFlowsOfEarlierOnes(VirtualEpc epc) {
        epc.play("[{attach: bus}, {flow: {name: music, ue: bus, rate: 200kbps}}]");
        epc.advance(ofSeconds(1));
        epc.play("- expect: {flow: music, lost: 0, received: 10..}");
    }

    @Test
    void aTestGoesOnFromAScenario(VirtualEpc epc, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "ues: {meter: {}}\nsteps: [{attach: meter}]");
        epc.runScenario(file.toString());
        assertThat(epc.ue("meter").ping().cell()).contains("cell");
        assertThatThrownBy(() -> epc.runScenario("paging")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void tsharkReadsTheCapture(VirtualEpc epc, @TempDir Path folder) {
        epc.ue("alice").attach().ping();
        epc.writeCapture(folder.resolve("test.pcapng"));
        assertThat(Tshark.read(folder.resolve("test.pcapng"), "-Y", "gtpv2.message_type == 32"))
                .hasSize(2)
                .hasSameSizeAs(epc.messages("CreateSessionRequest"));
    }

    @Test
    void aSeedDecidesTheCapture(@TempDir Path folder) throws IOException {
        assertThat(capture(7, folder)).isEqualTo(capture(7, folder)).isNotEqualTo(capture(8, folder));
    }

    @Test
    void aRefusalFailsWithTheCallFlow(VirtualEpc epc) {
        assertThatThrownBy(() -> epc.play("- attach: {ue: alice, apn: nowhere}"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("play:1: attach", "seed 1", "AttachReject");
    }

    @Test
    void mistakesAreNamedInTheJdksExceptions(VirtualEpc epc) {
        Map<String, ThrowingCallable> mistakes = Map.of(
                "did you mean \"alice\"", () -> epc.ue("alise"),
                "a group of 2", () -> epc.ue("bus"),
                "did you mean \"east\"", () -> epc.ue("alice").moveTo("easd"),
                "did you mean \"attach\"", () -> epc.play("- atach: alice"),
                "unknown message", () -> epc.messages("AtachRequest"),
                "0 to 365 days", () -> epc.advance(ofSeconds(-1)),
                "give steps to", () -> EPC.withNetwork("steps: [audit]"),
                "cannot be written", () -> epc.writeCapture(Path.of("no/such/folder/test.pcapng")),
                "mmee", () -> new VirtualEpc(Setup.standard().withSetting("mmee.code", "1")).now());
        mistakes.forEach((words, mistake) -> assertThatThrownBy(mistake)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words)
                .hasNoCause());
    }

    @Test
    void theAuditFailsATestThatHasPassedAndLeavesAnotherFailureAlone() {
        Map<String, String> failures = new HashMap<>();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(Careless.class))
                                .configurationParameter(
                                        "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
                                .build(),
                        new TestExecutionListener() {
                            @Override
                            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                                result.getThrowable()
                                        .ifPresent(thrown -> failures.put(
                                                test.getDisplayName(),
                                                thrown.getMessage() + List.of(thrown.getSuppressed())));
                            }
                        });
        assertThat(failures).hasSize(2).containsEntry("fails(VirtualEpc)", "its own reason[]");
        assertThat(failures.get("passes(VirtualEpc)")).startsWith("the audit found");
    }

    /** Each leaves a session at the P-GW that the S-GW has lost. */
    @Disabled("the test above runs these")
    @ExtendWith(EpcExtension.class)
    static class Careless {
        @BeforeEach
        void loseASession(VirtualEpc epc) {
            epc.play(
                    "[{attach: phone}, {drop: {message: DeleteSessionRequest, from: sgw, count: 1000}}, {detach: {ue: phone, switch-off: true}}]");
        }

        @Test
        void passes(VirtualEpc epc) {
            assertThat(epc.ue("phone").isAttached()).isFalse();
        }

        @Test
        void fails(VirtualEpc epc) {
            throw new AssertionError("its own reason");
        }
    }

    private static byte[] capture(long seed, Path folder) throws IOException {
        VirtualEpc epc = new VirtualEpc(Setup.standard().withSeed(seed).withSetting("lab.subscribers", "1"));
        epc.ue("phone").attach();
        epc.writeCapture(folder.resolve("seed.pcapng"));
        epc.end(true);
        assertThatThrownBy(epc::now).hasMessageContaining("has ended");
        return Files.readAllBytes(folder.resolve("seed.pcapng"));
    }
}
