package pecan.deploy.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class ChaosTest {
    private static Story story(long seed, String steps) {
        return new Story(seed, steps.lines().toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aRandomStoryWithEveryKindOfFaultEndsWell(long seed) {
        Trial trial = Trial.of(Author.write(seed, 200, EnumSet.allOf(Author.Fault.class)));

        assertThat(trial.failure()).isNull();
        assertThat(trial.messages()).isGreaterThan(2000);
    }

    @Test
    void aFailureShrinksToTheStepsThatCauseIt() {
        List<String> steps = new ArrayList<>(Author.write(1, 5, Set.of()).steps());
        steps.addAll(6, List.of("wait: 1s", "detach: ue1", "ping: ue1"));

        Trial shrunk = Trial.of(new Story(1, steps)).shrunk();

        assertThat(shrunk.failure()).contains("is not attached");
        assertThat(shrunk.story().steps())
                .containsExactly("try: [{attach: ue1}]", "wait: 1s", "detach: ue1", "ping: ue1");
        assertThat(Trial.of(shrunk.story())).isEqualTo(shrunk);
    }

    @Test
    void aDeletionThatAnOutageSwallowsIsSentAgain() {
        assertThat(Trial.of(story(5, """
                try: [{attach: ue2}]
                try: [{move: {ue: ue2, to: d, wait: false}}]
                wait: 237ms
                cut: {between: [mme2, sgw2], for: 17s}
                try: [{move: {ue: ue2, to: b, wait: false}}]
                """)).failure()).isNull();
    }

    @Test
    void anSgwThatCouldNotTakeOverASessionStillEndsItAtThePgw() {
        assertThat(Trial.of(story(129, """
                try: [{attach: ue3}]
                wait: 39ms
                cut: {between: [sgw2, pgw], for: 49s}
                try: [{connect: {ue: ue3, apn: ims}}]
                try: [{move: {ue: ue3, to: d, wait: false}}]
                """)).failure()).isNull();
    }

    @Test
    void aSessionThatMovesToARestartedSgwIsNotPurgedWithItsOldOnes() {
        assertThat(Trial.of(story(22, """
                try: [{move: {ue: ue4, to: c, wait: false}}]
                try: [{attach: ue4}]
                wait: 114ms
                try: [{crash: {node: sgw2, at-message: 1}}, {wait: 26ms}, {restart: sgw2}]
                try: [{attach: ue3}]
                try: [{move: {ue: ue3, to: d, wait: false}}]
                wait: 10s
                ping: ue3
                """)).failure()).isNull();
    }

    @Test
    void anMmeThatKeepsAUeAfterAllLeavesTheNextCountsToTheOtherMme() {
        assertThat(Trial.of(story(618, """
                try: [{attach: ue3}]
                wait: 137ms
                try: [{radio-failure: {ue: ue3, to: d}}]
                wait: 31ms
                try: [{radio-failure: {ue: ue3, to: a2}}]
                """)).failure()).isNull();
    }

    @Test
    void aConnectionThatIsNewerThanAnUpdatesBearerStatusStays() {
        assertThat(Trial.of(story(107, """
                try: [{attach: ue2}]
                wait: 129ms
                try: [{move: {ue: ue2, to: c, wait: false}}]
                wait: 51ms
                try: [{connect: {ue: ue2, apn: ims}}]
                """)).failure()).isNull();
    }

    @Test
    void aSessionThatMovesToAnSgwWhichHadMissedThePgwsRestartStays() {
        assertThat(Trial.of(story(307, """
                try: [{move: {ue: ue5, to: d, wait: false}}]
                try: [{attach: ue5}]
                wait: 23ms
                try: [{crash: {node: pgw, at-message: 2}}, {wait: 3882ms}, {restart: pgw}]
                try: [{attach: ue1}]
                try: [{move: {ue: ue1, to: c, wait: false}}]
                """)).failure()).isNull();
    }

    @Test
    void keysThatAreOnTheirWayToAnotherMmeAreNotHandedOutAgain() {
        assertThat(Trial.of(story(230, """
                try: [{attach: ue5}]
                try: [{move: {ue: ue5, to: d, wait: false}}]
                wait: 270ms
                try: [{release: {ue: ue5}}]
                disturb: {between: [mme, mme2], for: 54s, jitter: 2000ms}
                try: [{move: {ue: ue5, to: a2, wait: false}}]
                wait: 524ms
                try: [{attach: {ue: ue5, pdn-type: ipv4v6}}]
                """)).failure()).isNull();
    }

    @Test
    void aUeDoesNotArriveOnAConnectionThatItsTargetHasAskedToRelease() {
        assertThat(Trial.of(story(8875, """
                try: [{attach: ue1}]
                wait: 2180ms
                try: [{move: {ue: ue1, to: d, wait: false}}]
                wait: 77ms
                try: [{release: {ue: ue1}}]
                try: [{move: {ue: ue1, to: a, wait: false}}]
                """)).failure()).isNull();
    }

    @Test
    void whatADeadMmeStillOwedIsFoundByTheSessionCheck() {
        Story story = story(377, """
        try: [{attach: ue3}]
        try: [{move: {ue: ue3, to: d, wait: false}}]
        wait: 2641ms
        cut: {between: [mme, sgw2], for: 46s}
        try: [{move: {ue: ue3, to: c, wait: false}}]
        wait: 216ms
        try: [{crash: {node: mme, at-message: 5}}, {wait: 97ms}, {restart: mme}]
        try: [{move: {ue: ue3, to: b, wait: false}}]
        """);

        assertThat(Trial.of(story).failure()).contains("the S-GW has IMSI");
        assertThat(Trial.of(new Story(377, story.steps(), true)).failure()).isNull();
    }

    @Test
    void aBearerIsNotCreatedThroughAnSgwThatTheUeHasLeft() {
        assertThat(Trial.of(story(378, """
                try: [{move: {ue: ue6, to: c, wait: false}}]
                try: [{attach: {ue: ue6, pdn-type: ipv4}}]
                wait: 2278ms
                try: [{radio-failure: {ue: ue6, to: a}}]
                wait: 11ms
                wait: 20ms
                try: [{policy: {ue: ue6, apn: internet, install: r5002, rule: {qci: 2, gbr: 192kbps, priority: 2, may-preempt: true, flows: [{remote-port: 5002}]}}}]
                """)).failure()).isNull();
    }

    @Test
    void aUeTellsOfABearerThatItsEnbHasReleasedUnheard() {
        assertThat(Trial.of(story(999, """
                try: [{attach: {ue: ue6, pdn-type: ipv4v6}}]
                try: [{move: {ue: ue6, to: b, wait: false}}]
                wait: 213ms
                cut: {between: [enb1, mme], for: 18s}
                try: [{policy: {ue: ue6, apn: internet, install: r5002, rule: {qci: 1, gbr: 256kbps, flows: [{remote-port: 5002}]}}}]
                try: [{move: {ue: ue6, to: a2, wait: false}}]
                wait: 263ms
                try: [{release-bearer: {ue: ue6, qci: 1, by: enb}}]
                """)).failure()).isNull();
    }

    @Test
    void anMmeForgetsAUeWhoseUpdateLocationWasNeverAnswered() {
        assertThat(Trial.of(story(675, """
                cut: {between: [mme2, hss], for: 32s}
                try: [{attach: {ue: ue1, pdn-type: ipv4}}]
                wait: 37ms
                try: [{crash: {node: hss, at-message: 1}}, {wait: 287ms}, {restart: hss}]
                try: [{release: {ue: ue1}}]
                try: [{move: {ue: ue1, to: d, wait: false}}]
                wait: 15ms
                try: [{move: {ue: ue1, to: a, wait: false}}]
                """)).failure()).isNull();
    }

    @Test
    void aDeletionThatIsUnderWayEndsBeforeTheContextGoesToAnotherMme() {
        assertThat(Trial.of(story(3220, """
try: [{attach: ue1}]
wait: 20ms
wait: 15ms
disturb: {between: [mme, sgw], for: 9s, jitter: 2000ms}
try: [{parallel: [{register: {ue: ue3}}, {register: ue1}]}, {try: [{call: {name: c4, ue: ue3, to: vod, media: [audio, video]}}, {answer: {call: c4}}, {resume: {call: c4}}]}, {wait: 261ms}, {try: [{hang-up: {call: c4, by: callee}}]}, {wait: 100ms}, {hang-up: {call: c4}}]
try: [{radio-failure: {ue: ue1, to: d}}]
wait: 96ms
try: [{attach: {ue: ue1, pdn-type: ipv4}}]
""")).failure()).isNull();
    }

    @Test
    void aUeWhoseTwoConnectionsEndAtOnceIsDetached() {
        assertThat(Trial.of(story(3519, """
try: [{attach: ue2}]
try: [{attach: ue3}]
try: [{attach: ue4}]
try: [{attach: ue6}]
disturb: {between: [mme, sgw2], for: 56s, loss: 0.3}
wait: 119ms
try: [{detach: {ue: ue2}}]
try: [{move: {ue: ue2, to: c, wait: false}}]
try: [{move: {ue: ue3, to: c, wait: false}}]
try: [{release: {ue: ue3}}]
wait: 4ms
try: [{attach: {ue: ue2, pdn-type: ipv4v6}}]
wait: 2ms
try: [{parallel: [{register: {ue: ue3}}, {register: ue6}]}, {try: [{call: {name: c3, ue: ue3, to: vod}}, {answer: {call: c3}}, {resume: {call: c3}}]}, {wait: 95ms}, {try: [{hang-up: {call: c3, by: callee}}]}, {wait: 100ms}, {hang-up: {call: c3}}]
wait: 3183ms
wait: 97ms
try: [{move: {ue: ue2, to: b, wait: false}}]
wait: 141ms
wait: 3435ms
wait: 216ms
try: [{disconnect: {ue: ue3, apn: ims, by: ue}}]
wait: 1937ms
try: [{move: {ue: ue2, to: c, wait: false}}]
wait: 177ms
wait: 263ms
try: [{attach: {ue: ue3, pdn-type: ipv4}}]
wait: 1090ms
wait: 1700ms
wait: 176ms
try: [{parallel: [{register: {ue: ue4}}, {register: ue2}]}, {try: [{call: {name: c6, ue: ue4, to: vod}}, {hold: {call: c6}}, {resume: {call: c6}}]}, {wait: 403ms}, {try: [{hang-up: {call: c6, by: caller}}]}, {wait: 100ms}, {hang-up: {call: c6}}]
wait: 19ms
wait: 4ms
wait: 20ms
wait: 47ms
wait: 177ms
wait: 732ms
try: [{release: {ue: ue3}}]
try: [{move: {ue: ue3, to: a2, wait: false}}]
wait: 1668ms
try: [{subscription: {ue: ue2, apns: [{name: internet, qci: 8, ambr: 8Mbps}, ims]}}]
wait: 4162ms
wait: 3164ms
wait: 1537ms
try: [{release: {ue: ue2}}]
""")).failure()).isNull();
    }
}
