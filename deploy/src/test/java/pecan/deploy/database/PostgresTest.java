package pecan.deploy.database;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.chaos.Author;
import pecan.deploy.chaos.Story;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.StateFolder;
import pecan.deploy.lab.Lab;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualPlayer;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Config;
import pecan.runtime.config.DatabaseUrl;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;
import pecan.runtime.store.Database;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.store.StoreFailure;
import pecan.sim.scenario.Scenario;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;
import pecan.testing.PostgresServer;

/** What is tested on SQLite by scenarios, again on PostgreSQL; and what only a shared server can do. */
@Tag("live")
class PostgresTest {
    private static final Imsi IMSI = new Imsi("001010000000001");
    private final PostgresServer server = PostgresServer.shared();
    private final DatabaseUrl url = new DatabaseUrl(server.emptyDatabase());

    private String failureOf(Deployment core, Script script, long seed) {
        return new VirtualPlayer(core, new CaptureFile(null), () -> new MemoryStorage(url))
                .play(script, seed, _ -> {})
                .failure();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auth-resync",
                "subscription-change",
                "tau-new-mme",
                "hss-restart",
                "fair-use",
                "prepaid-runs-out",
                "offline-charging",
                "volte-call"
            })
    void aBundledScenarioPasses(String name) {
        assertThat(failureOf(Deployment.of("lab.subscribers=10"), Script.load(name), 1))
                .isNull();
    }

    @Test
    void aRandomStoryWithCrashesEndsWell() {
        Story story = Author.write(2, 200, EnumSet.allOf(Author.Fault.class));

        assertThat(failureOf(
                        Deployment.of(), new Script("chaos", Scenario.of(Yaml.parse(story.yaml(), "chaos.yaml"))), 2))
                .isNull();
    }

    /** Each core has a thread, an HSS and an OCS of its own, and a device with the same SIM. */
    @Test
    void twoReplicasNeverReuseAnSqnOrOverspendABalance() {

        String[] settings = {
            "pcrf={profiles: {prepaid: {online: true}}, apns: {internet: prepaid}}",
            "ocs-ofcs={opening-balance: 0.0005, quota-bytes: 1kB}"
        };
        int attaches = 30;
        List<Lab> cores = Stream.of(1, 2)
                .map(seed -> Lab.on(new MemoryStorage(url), seed, settings))
                .toList();

        List<Integer> arrived;
        try (ExecutorService threads = Executors.newFixedThreadPool(2)) {
            arrived = cores.stream()
                    .map(lab -> CompletableFuture.supplyAsync(
                            () -> {
                                Ue phone = lab.phone();
                                int packets = 0;
                                for (int turn = 0; turn < attaches; turn++) {
                                    // Without its keys, each attach needs a new vector.
                                    Ue device = lab.simulator.addUe(phone.profile());
                                    if (lab.await(lab.startAttach(device)
                                            .map(_ -> true)
                                            .onFailure(_ -> Step.of(false)))) {
                                        Flow flow = lab.flow(device, 0, Direction.UPLINK, 20);
                                        lab.settle();
                                        packets += lab.tally(flow).received();
                                        lab.finish(device.detach(false));
                                    }
                                }
                                return packets;
                            },
                            threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        }

        Lab one = cores.getFirst();
        long vectors = cores.stream()
                .mapToLong(lab -> lab.count("AuthenticationInformationAnswer"))
                .sum();
        assertThat(vectors).isEqualTo(2L * attaches);
        assertThat(one.core.store().find(IMSI).orElseThrow().sqn())
                .isEqualTo(Stream.iterate(Sqn.ZERO, Sqn::next)
                        .skip(vectors)
                        .findFirst()
                        .orElseThrow());
        assertThat(arrived).allMatch(packets -> packets > 0);
        // The balance buys 500 of the 1,200 packets.
        assertThat(arrived.getFirst() + arrived.getLast()).isBetween(450, 500);
        cores.forEach(lab -> lab.core.close());
    }

    @Test
    void aStoreOutlastsItsServersCrashAndSaysWhatIsWrongMeanwhile(@TempDir Path state) {
        Config config =
                Deployment.of("lab.subscribers=2", "database.url=" + url).config();
        try (SubscriberStore store = new StateFolder(state).subscribers(config)) {
            server.stop();
            assertThatThrownBy(store::count)
                    .isInstanceOf(StoreFailure.class)
                    .hasMessageContaining("the subscriber store at postgresql://")
                    .hasMessageContaining("check database.url");
            server.start();
            assertThat(store.count()).isEqualTo(2);
            server.stop();
            server.start();
            assertThat(store.count()).as("the first request after a restart").isEqualTo(2);
        }
        assertThat(state.resolve(SubscriberStore.FILE)).doesNotExist();
    }

    @Test
    void nodesAreNotReadyWithoutTheirServerButStillGiveMetrics() {
        Lab lab = Lab.on(new MemoryStorage(url), 1);
        server.stop();
        try {
            lab.world.runFor(ofSeconds(5));
            for (String node : List.of("hss", "ocs-ofcs")) {
                assertThat(lab.await(lab.core.metrics(node))).contains("pecan_ready 0", "pecan_diameter");
            }
        } finally {
            server.start();
        }
        lab.world.runFor(ofSeconds(5));

        assertThat(lab.core.isReady()).isTrue();
        lab.core.close();
    }

    @Test
    void aThrowawayCoreLeavesTheServerAlone() {
        StateFolder state = StateFolder.throwaway();
        try (SubscriberStore store =
                state.subscribers(Deployment.of("lab.subscribers=2", "database.url=" + server.url("missing"))
                        .config())) {
            assertThat(store.count()).isEqualTo(2);
        } finally {
            state.delete();
        }
    }

    @Test
    void otherWritersGoOnWhileATransactionOnlyInserts() {
        try (Database importer = Database.onServer(url, "sims.db", "the store");
                Database hss = Database.onServer(url, "sims.db", "the store")) {
            importer.define("CREATE TABLE sim (id INTEGER PRIMARY KEY)");
            List<Integer> seen = importer.transaction(
                    () -> {
                        importer.update("INSERT INTO sim VALUES (1)");
                        hss.transaction(() -> hss.update("INSERT INTO sim VALUES (2)"));
                    },
                    () -> hss.query("SELECT id FROM sim", row -> row.getInt(1)));

            assertThat(seen).containsExactly(2);
        }
    }
}
