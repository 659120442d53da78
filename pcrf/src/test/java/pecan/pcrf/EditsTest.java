package pecan.pcrf;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Yaml;
import pecan.runtime.store.Database;
import pecan.runtime.store.MemoryStorage;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

@OnEachDbms
class EditsTest {
    @AutoClose
    private final Bench bench;

    EditsTest(Dbms dbms) {
        bench = new Bench(dbms);
    }

    private static PcrfApi.EditRule rule(String name, String yaml) {
        return new PcrfApi.EditRule(name, Binder.bind(RuleConfig.class, Yaml.parse(yaml, "rule")));
    }

    private void putRule(String name, String yaml) {
        bench.call(PcrfApi.EDIT_RULE, rule(name, yaml));
    }

    private void deleteRule(String name) {
        bench.call(PcrfApi.EDIT_RULE, new PcrfApi.EditRule(name, null));
    }

    private void putProfile(String name, String... rules) {
        bench.call(PcrfApi.EDIT_PROFILE, new PcrfApi.EditProfile(name, List.of(rules)));
    }

    private void deleteProfile(String name) {
        bench.call(PcrfApi.EDIT_PROFILE, new PcrfApi.EditProfile(name, null));
    }

    private PcrfApi.Listing listing() {
        return bench.call(PcrfApi.RULES, Operation.NOTHING);
    }

    private static @Nullable BitRates maximumIn(Decision decision) {
        return requireNonNull(decision.install().dynamic().getFirst().qos()).maximum();
    }

    @Test
    void aChangedRuleReachesOnlyTheSessionsThatHaveItAndOutlivesARestart() {
        bench.connect(Bench.IMS);
        bench.call(PcrfApi.ASSIGN, new PcrfApi.Assign(Bench.IMSI, Bench.INTERNET, "silver"));
        bench.connect(Bench.INTERNET);
        putRule("video", "{qci: 7, mbr: 5Mbps}");
        assertThat(bench.pushed).hasSize(1);
        assertThat(maximumIn(bench.lastPush())).isEqualTo(Bench.rate("5Mbps"));

        bench.restartPcrf();
        assertThat(maximumIn(bench.connect(Bench.INTERNET).first)).isEqualTo(Bench.rate("5Mbps"));
        assertThat(listing().rules())
                .extracting(rule -> rule.name() + " " + rule.origin())
                .containsExactly("p2p CONFIGURED", "video CHANGED", "voice CONFIGURED");

        deleteRule("video");
        assertThat(maximumIn(bench.lastPush())).as("as configured").isEqualTo(Bench.rate("2Mbps"));
    }

    @Test
    void aRuleThatWasInstalledByNameFollowsItsEditsAndOneThatWasWrittenOutDoesNot() {
        bench.connect(Bench.INTERNET);
        putRule("cap", "{mbr: 1Mbps}");
        bench.install("cap");
        bench.start(
                PcrfApi.INSTALL,
                new PcrfApi.Install(
                        Bench.IMSI, null, "video", rule("video", "{mbr: 9Mbps}").definition()));
        putRule("video", "{mbr: 3Mbps}");
        assertThat(bench.pushed).hasSize(2);

        putRule("cap", "{mbr: 2Mbps}");
        assertThat(maximumIn(bench.lastPush())).isEqualTo(Bench.rate("2Mbps"));
        deleteRule("cap");
        assertThat(bench.lastPush().remove()).containsExactly("cap");
        assertThat(bench.rules()).containsExactly("video PENDING");
    }

    @Test
    void aProfileIsMadeAndChangedAndWhatIsInUseIsNotDeleted() {
        bench.connect(Bench.INTERNET);
        putRule("cap", "{mbr: 1Mbps}");
        putProfile("guest", "cap", "p2p");
        bench.assign("guest");
        assertThat(Bench.installed(bench.lastPush())).containsExactly("cap", "p2p");
        assertThatThrownBy(() -> deleteRule("cap")).hasMessageContaining("these profiles: guest");
        assertThatThrownBy(() -> deleteProfile("guest")).hasMessageContaining("unassign");

        putProfile("guest", "video", "p2p");
        assertThat(bench.lastPush().remove()).containsExactly("cap");
        assertThat(Bench.installed(bench.lastPush())).containsExactly("video");

        bench.assign("silver");
        deleteProfile("guest");
        deleteRule("cap");
        bench.restartPcrf();
        assertThat(listing().ruleNames()).doesNotContain("cap");
        assertThat(listing().profileNames()).doesNotContain("guest");
    }

    @Test
    void aConfiguredProfileKeepsItsOtherSettingsAndDoesWithoutARuleThatHasLeftTheConfiguration() {
        bench.reconfigure("pcrf.rules.old={mbr: 1Mbps}");
        putProfile("gold", "old", "video");
        bench.reconfigure();
        Decision first = bench.connect(Bench.IMS).first;
        assertThat(Bench.installed(first)).containsExactly("video");
        assertThat(first.ambr()).isEqualTo(Bench.rate("50Mbps"));
    }

    @Test
    void editsThatComeTogetherAreAllKeptAndBadOnesChangeNothing() {
        PcrfApi.Listing before = listing();
        assertThatThrownBy(() -> putRule("p2p", "{}")).hasMessageContaining("predefined");
        assertThatThrownBy(() -> putRule("af-1", "{}")).hasMessageContaining("kept for");
        assertThatThrownBy(() -> putProfile("gold", "vidoe")).hasMessageContaining("did you mean");
        assertThatThrownBy(() -> putProfile("gold", "video", "video")).hasMessageContaining("once");
        assertThatThrownBy(() -> putProfile("a b")).hasMessageContaining("letters");
        assertThat(listing()).isEqualTo(before);

        bench.send(PcrfApi.EDIT_RULE, rule("one", "{}"));
        bench.send(PcrfApi.EDIT_RULE, rule("two", "{}"));
        putProfile("both", "one", "two");
        assertThat(listing().profiles().getLast().rules()).containsExactly("one", "two");
    }

    @Test
    void aStoreFromBeforeEditsKeepsItsAssignmentsAndTakesThem() {
        try (MemoryStorage storage = new MemoryStorage()) {
            Database old = storage.openShared("spr.db", "an old store");
            old.migrate(SprStore.class, List.of("1-subscriptions.sql", "2-rules.sql"), () -> {});
            old.update("INSERT INTO assignment VALUES (?, '*', 'gold')", Bench.IMSI.digits());
            storage.release(old);
            try (SprStore store = new SprStore(storage, Deployment.of().node("pcrf"))) {
                assertThat(store.find(Bench.IMSI).profile(Bench.INTERNET)).isEqualTo("gold");
                Edits edits = store.save(store.edits()
                        .with(rule("voice", "{qci: 1, gbr: 64kbps, flows: [{protocol: udp, remote-port: 5004}]}")));
                assertThat(store.edits()).isEqualTo(edits).isNotEqualTo(Edits.NONE);
            }
        }
    }
}
