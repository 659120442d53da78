package pecan.deploy.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.StateFolderTest;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Json;
import pecan.testing.Jvm;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

/** A short soak on a small disk of its own, which is full for a while. It runs in new mount and network namespaces. */
class DurabilityTest {
    private static final int NETWORK_FAILURE = 17;

    /** Small limits leave a crash little that it may lose. */
    private static final Deployment SETTINGS = Deployment.of("charging.volume-limit=1000", "ocs-ofcs.quota-bytes=5kB");

    private static final Map<String, String> COMPLAINTS = Map.of(
            "hss",
                    "ERROR hss: no UE is authenticated or registered: .*subscribers.db is on a full disk; free some space",
            "ocs-ofcs",
                    "ERROR ocs-ofcs: no credit is granted or debited: .*accounts.db is on a full disk; free some space",
            "sgw", "ERROR sgw: \\d+ charging records wait in memory, .* is on a full disk; free some space",
            "pgw", "ERROR pgw: \\d+ charging records wait in memory, .* is on a full disk; free some space");

    @Test
    @Tag("live")
    void nothingIsLostOrDoubledByAFullDiskOrTheDeathOfAnyNode(@TempDir Path disk) {
        String unshare = Prerequisites.program("unshare");
        String setUp = Prerequisites.program("ip") + " link set lo up && mount -t tmpfs -o size=96m pecan \"$0\"";
        Prerequisites.require(
                Outcome.of(unshare, "-rmn", "sh", "-c", setUp, disk.toString()).status() == 0,
                "needs leave to make mount and network namespaces");

        String report = Jvm.run(
                        List.of(unshare, "-rmn", "sh", "-c", setUp + " && exec \"$@\"", disk.toString()),
                        DurabilityTest.class,
                        disk.toString())
                .successfulOut();

        JsonNode json = Json.read(report, JsonNode.class);
        assertThat(json.path("failures").isArray()).isTrue();
        assertThat(json.path("failures")).isEmpty();
        assertThat(json.path("kills").propertyNames()).contains("mme", "sgw", "pgw", "hss", "pcrf", "ocs-ofcs");
        assertThat(List.of(
                        json.path("records"),
                        json.path("changes"),
                        json.at("/done/handover"),
                        json.at("/done/service-request")))
                .allMatch(count -> count.asLong() > 0);
    }

    public static void main(String[] arguments) throws IOException {
        Path disk = Path.of(arguments[0]);
        StateFolder state = new StateFolder(disk.resolve("state"));
        try (Cleanup cleanup = new Cleanup()) {
            Soak soak = new Soak(state, SETTINGS, 1, cleanup);
            soak.awaitService();
            throughAFullDisk(soak, disk.resolve("filler"));
            SoakReport report = new Schedule(soak, Duration.ofSeconds(2), 1, System.err::println).run();
            assertThat(StateFolderTest.assertOwnerOnly(state.path()))
                    .contains("accounts.db", "spr.db", "sgw-spool.db", "restarts/mme", "logs/mme.log.1", "cdr");
            System.out.println(Json.pretty(report));
        }
    }

    private static void throughAFullDisk(Soak soak, Path filler) throws IOException {
        CoreLease lease = soak.lease();
        Queue<String> lines = new ConcurrentLinkedQueue<>();
        lease.supervisor().onLine(lines::add);
        fill(filler);

        BooleanSupplier refused = () -> soak.rejects().containsKey(NETWORK_FAILURE)
                && COMPLAINTS.values().stream()
                        .allMatch(complaint -> lines.stream().anyMatch(line -> line.matches(".* " + complaint)));
        assertThat(Processes.await(refused, Duration.ofMinutes(1)))
                .as(() -> "each store refuses: " + lines)
                .isTrue();
        assertThatThrownBy(() -> {
                    // The journal may have room left for a few small changes.
                    for (int i = 0; i < 1000; i++) {
                        lease.core()
                                .client("ocs-ofcs")
                                .call(
                                        OcsApi.TOP_UP,
                                        new OcsApi.TopUp(new Imsi("001010000005000").plus(i), TopUps.AMOUNT));
                    }
                })
                .hasMessageEndingWith("is on a full disk; free some space");
        soak.kill("pcrf");
        assertThatThrownBy(() -> soak.restart("pcrf"))
                .hasMessageStartingWith("pcrf did not start")
                .hasMessageContaining("the disk has room");

        Files.delete(filler);
        soak.restart("pcrf");
        soak.awaitService();
        lease.supervisor().flushLogs();
        COMPLAINTS.forEach((node, complaint) ->
                assertThat(lease.state().log(node)).content().containsPattern(complaint));
    }

    private static void fill(Path filler) {
        assertThatThrownBy(() -> Files.write(filler, new byte[100 << 20])).isInstanceOf(IOException.class);
    }
}
