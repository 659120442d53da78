package pecan.pcrf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.pcrf.Bench.IMS;
import static pecan.pcrf.Bench.IMSI;
import static pecan.pcrf.Bench.INTERNET;
import static pecan.pcrf.Bench.installed;
import static pecan.pcrf.Bench.rate;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

@OnEachDbms
class ProfilesTest {
    @AutoClose
    private final Bench bench;

    ProfilesTest(Dbms dbms) {
        bench = new Bench(dbms);
    }

    @Test
    void withoutAProfileAllIsGrantedAsSubscribedAndNoLocationIsAskedFor() {
        Bench.Connection connection = bench.connect(INTERNET);
        assertThat(connection.first.ambr()).isEqualTo(Bench.SUBSCRIBED);
        assertThat(connection.first.install().isEmpty()).isTrue();
        assertThat(connection.first.triggers())
                .doesNotContain(EventTrigger.USER_LOCATION_CHANGE, EventTrigger.TAI_CHANGE);
        assertThat(connection.update(request -> request).decision()).isEqualTo(Decision.NONE);
        assertThat(connection
                        .update(request -> request.withSubscribed(rate("3Mbps"), null))
                        .decision()
                        .ambr())
                .isEqualTo(rate("3Mbps"));
    }

    @Test
    void anAssignmentReachesEverySessionAsADifference() {
        Decision gold = bench.connect(IMS).first;
        assertThat(installed(gold)).containsExactly("voice", "p2p");
        assertThat(gold.online()).isTrue();
        assertThat(gold.qos()).isEqualTo(new BearerQos(new Qci(8), new Arp(3, false, true)));
        bench.connect(INTERNET);

        bench.assign("silver");

        assertThat(bench.pushed).hasSize(2);
        Decision change = bench.pushed.getFirst().decision();
        assertThat(change.remove()).containsExactly("voice");
        assertThat(installed(change)).containsExactly("video");
        assertThat(change.ambr()).isEqualTo(rate("10Mbps"));
        assertThat(change.online()).isFalse();
        assertThat(change.qos()).isNull();
        assertThat(change.triggers()).isEmpty();

        bench.call(PcrfApi.UNASSIGN, new PcrfApi.Target(IMSI, null));
        assertThat(bench.lastPush().remove()).containsExactly("video", "p2p");
        assertThat(bench.lastPush().ambr()).isEqualTo(Bench.SUBSCRIBED);
    }

    @Test
    void anApnsOwnAssignmentWinsAndOutlastsARestart() {
        bench.assign("silver");
        bench.call(PcrfApi.ASSIGN, new PcrfApi.Assign(IMSI, INTERNET, "crawl"));
        bench.restartPcrf();
        assertThat(bench.connect(INTERNET).first.ambr()).isEqualTo(rate("64kbps"));
        assertThat(bench.connect(IMS).first.ambr()).isEqualTo(rate("10Mbps"));
        assertThatThrownBy(() -> bench.assign("glod")).hasMessage("unknown profile \"glod\"; did you mean \"gold\"?");
    }

    @Test
    void anAreasProfileAppliesWhileTheUeIsThere() {
        bench.assign("roving");
        Bench.Connection connection = bench.connect(INTERNET);
        assertThat(connection.first.triggers()).contains(EventTrigger.TAI_CHANGE);
        assertThat(connection
                        .update(request -> request.withLocation(Bench.in(7)))
                        .decision()
                        .ambr())
                .isEqualTo(rate("10Mbps"));
        assertThat(connection
                        .update(request -> request.withLocation(Bench.in(8)))
                        .decision())
                .isEqualTo(Decision.NONE);
        assertThat(connection
                        .update(request -> request.withLocation(Bench.in(1)))
                        .decision()
                        .remove())
                .containsExactly("video", "p2p");
    }

    @Test
    void theAnswerToANewTriggerSaysWhereTheUeHasGoneMeanwhile() {
        bench.connect(INTERNET);
        bench.reply = () -> Step.of(ReAuthAnswer.accepted(List.of()).withLocation(Bench.in(7)));
        bench.assign("roving");
        assertThat(bench.pushed)
                .extracting(push -> push.decision().ambr())
                .containsExactly(rate("5Mbps"), rate("10Mbps"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            apns: {internet: glod}                                 | unknown profile "glod"; did you mean "gold"?
            apns: {interent: gold}                                 | unknown APN "interent"
            profiles.a: {rules: [vioce]}                           | unknown rule "vioce"
            profiles.a: {areas: [{tacs: [1], profile: b}]}         | unknown profile "b"
            profiles.a: {allowance: {bytes: 1GB, then: a}}         | the profiles lead in a loop: a, a
            profiles.a: {qci: 1}                                   | QCI 1 cannot be a default bearer's
            rules.p2p: {}                                          | is in both pcrf.rules and pgw.rules
            rules.ue-1: {}                                         | kept for the rules that UEs ask for
            rules.x: {application: {bittorrent: true}}             | move it to pgw.rules
            """)
    void aMistakeInTheConfigurationIsNamedWithItsLine(String line, String problem) {
        String text = "pgw: {rules: {p2p: {}}}\npcrf:\n  profiles: {gold: {}}\n  " + line;
        assertThatThrownBy(() -> new Deployment(List.of(Yaml.parse(text, "lab.yaml"))))
                .hasMessageStartingWith("lab.yaml:4: ")
                .hasMessageContaining(problem);
    }
}
