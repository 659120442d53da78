package pecan.pcrf;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.pcrf.Bench.IMS;
import static pecan.pcrf.Bench.IMSI;
import static pecan.pcrf.Bench.INTERNET;
import static pecan.pcrf.Bench.installed;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gx.ReleaseCause;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;

class RulesTest {
    private static final RuleReport VOICE_ACTIVE = RuleReport.active(List.of("voice"));
    private static final RuleReport VOICE_FAILED =
            RuleReport.failed(List.of("voice"), RuleFailure.RESOURCE_ALLOCATION_FAILURE);

    @AutoClose
    private final Bench bench = new Bench();

    private Step<?> install(String name, String yaml) {
        return bench.start(
                PcrfApi.INSTALL,
                new PcrfApi.Install(IMSI, null, name, Binder.bind(RuleConfig.class, Yaml.parse(yaml, "rule"))));
    }

    @Test
    void anInstallEndsWhenTheRuleHasItsBearer() {
        Bench.Connection connection = bench.connect(INTERNET);
        Step<?> install = bench.install("voice");
        assertThat(bench.lastPush().install().confirm()).isTrue();
        assertThat(bench.rules()).containsExactly("voice PENDING");
        assertThat(install.hasEnded()).isFalse();

        connection.report(VOICE_ACTIVE);
        assertThat(install.hasSucceeded()).isTrue();
        assertThat(bench.install("voice").hasSucceeded()).isTrue();

        bench.call(PcrfApi.REMOVE, new PcrfApi.Remove(IMSI, null, "voice"));
        assertThat(bench.pushed).hasSize(2);
        assertThat(bench.lastPush().remove()).containsExactly("voice");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void aFailedRuleWaitsForTheOperatorOrAnotherProfile() {
        Bench.Connection connection = bench.connect(IMS);
        assertThat(connection.report(RuleReport.failed(List.of("voice", "p2p"), RuleFailure.RESOURCES_LIMITATION)))
                .isEqualTo(Decision.NONE);
        bench.world.runFor(ofMinutes(5));
        assertThat(bench.pushed).isEmpty();
        assertThat(bench.show().sessions().getFirst().rules())
                .extracting(PcrfApi.RuleState::failureCode)
                .containsExactly(5, 5);

        Step<?> again = bench.install("voice");
        assertThat(installed(bench.lastPush())).containsExactly("voice");
        connection.report(VOICE_FAILED);
        assertThatThrownBy(again::result)
                .hasMessageEndingWith("rule \"voice\" failed: RESOURCE_ALLOCATION_FAILURE (10)");

        bench.assign("silver");
        assertThat(installed(bench.lastPush())).containsExactly("video", "p2p");
        assertThat(bench.lastPush().remove()).isEmpty();
    }

    @Test
    void aRuleMayFailInTheAnswerOrWithTheWholeRequest() {
        bench.connect(INTERNET);
        bench.reply = () -> Step.of(ReAuthAnswer.accepted(List.of(VOICE_FAILED)));
        assertThatThrownBy(bench.install("voice")::result).hasMessageContaining("(10)");
        bench.reply = () -> Step.of(ReAuthAnswer.failed(Result.UNABLE_TO_COMPLY));
        assertThatThrownBy(bench.install("video")::result).hasMessageContaining("UNABLE_TO_COMPLY");
        bench.world.runFor(ofMinutes(1));
        assertThat(bench.pushed).hasSize(2);
        assertThat(bench.rules()).containsExactly("voice FAILED", "video FAILED");
    }

    @Test
    void anInstallGivesUpAfterThirtySeconds() {
        bench.connect(INTERNET);
        Step<?> install = bench.install("voice");
        bench.world.runFor(ofSeconds(30));
        assertThatThrownBy(install::result).hasMessageContaining("still pending after 30 seconds");
    }

    @Test
    void aChangeThatFailsLeavesTheRuleAsItWas() {
        Bench.Connection connection = bench.connect(IMS);
        connection.report(VOICE_ACTIVE);
        Step<?> change = install("voice", "{qci: 1, gbr: 9Mbps, priority: 2}");
        assertThat(bench.lastPush().remove()).isEmpty();

        Decision next = connection.report(
                new RuleReport(List.of("voice"), RuleReport.Status.ACTIVE, RuleFailure.RESOURCES_LIMITATION));

        assertThat(next).isEqualTo(Decision.NONE);
        assertThatThrownBy(change::result).hasMessageContaining("RESOURCES_LIMITATION");
        assertThat(bench.show().sessions().getFirst().rules().getFirst().gbr()).hasToString("64kbps");
    }

    @Test
    void aChangeThatDropsAPartRemovesTheRuleFirst() {
        bench.connect(IMS).report(VOICE_ACTIVE);
        install("voice", "{gate: none}");
        assertThat(bench.lastPush().remove()).containsExactly("voice");
        assertThat(installed(bench.lastPush())).containsExactly("voice");
    }

    @Test
    void aProfilesRuleThatWasRemovedStaysAway() {
        Bench.Connection connection = bench.connect(IMS);
        bench.call(PcrfApi.REMOVE, new PcrfApi.Remove(IMSI, null, "p2p"));
        assertThat(connection.report(VOICE_ACTIVE)).isEqualTo(Decision.NONE);
        assertThat(bench.rules()).containsExactly("voice ACTIVE");
    }

    @Test
    void oneRequestIsUnderWayAtATimeAndAnUnansweredOneIsMadeGood() {
        bench.connect(IMS);
        bench.reply = Step::new;
        Step<?> assign = bench.start(PcrfApi.ASSIGN, new PcrfApi.Assign(IMSI, null, "silver"));
        install("extra", "{}");
        assertThat(bench.pushed).hasSize(1);

        bench.reply = () -> Step.of(ReAuthAnswer.accepted(List.of()));
        bench.world.runFor(ofMinutes(1));

        assertThatThrownBy(assign::result).hasMessageContaining("the PCRF keeps trying");
        assertThat(bench.pushed).hasSize(2);
        assertThat(bench.lastPush().remove()).containsExactly("voice");
        assertThat(installed(bench.lastPush())).containsExactly("video", "extra");
        assertThat(bench.lastPush().ambr()).isEqualTo(Bench.rate("10Mbps"));
    }

    @Test
    void aBusyGatewayIsAskedAgain() {
        bench.connect(INTERNET);
        bench.reply = () -> Step.of(
                bench.pushed.size() < 3
                        ? ReAuthAnswer.failed(Result.PENDING_TRANSACTION)
                        : ReAuthAnswer.accepted(List.of()));
        bench.install("voice");
        bench.world.runFor(ofMinutes(1));
        assertThat(bench.pushed).hasSize(3).containsOnly(bench.pushed.getFirst());
    }

    @Test
    void aSessionThatTheGatewayHasLostEnds() {
        bench.connect(INTERNET);
        bench.reply = () -> Step.of(ReAuthAnswer.failed(Result.UNKNOWN_SESSION_ID));
        assertThatThrownBy(bench.install("voice")::result).hasMessageEndingWith("the session has ended");
        bench.connect(IMS);
        bench.restartPgw();
        assertThat(bench.show().sessions()).isEmpty();
    }

    @Test
    void theOperatorMustSayWhichSession() {
        assertThatThrownBy(bench.install("voice")::result).hasMessageContaining("has no session");
        bench.connect(INTERNET);
        bench.connect(IMS);
        assertThatThrownBy(bench.install("voice")::result).hasMessageEndingWith("name one of its APNs: internet, ims");
        bench.call(PcrfApi.END, new PcrfApi.Target(IMSI, IMS));
        assertThat(bench.pushed).containsExactly(ReAuthRequest.ending(ReleaseCause.UNSPECIFIED_REASON));
    }

    @Test
    void anExternalGatewayIsNotAskedToConfirmARule() {
        bench.disownPgw();
        bench.connect(INTERNET);
        bench.world.await(bench.install("voice"));
        assertThat(bench.lastPush().install().confirm()).isFalse();
        assertThat(bench.rules()).containsExactly("voice ACTIVE");
    }
}
