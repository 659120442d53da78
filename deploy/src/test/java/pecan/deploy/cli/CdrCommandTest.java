package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.ofcs.Ofcs;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.virtual.VirtualWorld;
import pecan.testing.Dbms;
import tools.jackson.databind.JsonNode;

class CdrCommandTest {
    @Test
    void showsWhatARunHasChargedOnceTheCoreIsDown(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        assertThat(terminal.json("cdr").size()).isZero();
        terminal.withCoreUp(() -> {
            terminal.epc("run attach-data-detach").successfulOut();
            terminal.epc("run attach-data-detach").successfulOut();
        });
        JsonNode records = terminal.json("cdr --type pgw --imsi 001010000000001 --since 1h");
        assertThat(records.size()).isEqualTo(2);
        assertThat(records.get(0).path("type").asString()).isEqualTo("pgw");
        assertThat(records.get(0).path("uplinkBytes").asLong()).isPositive();
        assertThat(terminal.json("cdr --until 2020-01-01").size()).isZero();
        assertThat(terminal.epc("cdr --csv").successfulOut())
                .startsWith("type,imsi,")
                .hasLineCount(5);
        assertThat(terminal.epc("cdr").successfulOut()).contains("normal-release");
        assertThat(terminal.state.path().resolve("cdr")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource
    void aCellThatStartsLikeAFormulaIsMadeText(Dbms dbms, @TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(dbms, folder);
        Cdr.Container container = new Cdr.Container(new RatingGroup(7), 1, 2, null, VirtualWorld.EPOCH, Cdr.Change.QOS);
        Cdr cdr = new Cdr(
                Cdr.Type.PGW,
                null,
                null,
                Ipv4Address.parse("192.0.2.1"),
                "=SUM(1,\"2\")",
                new ChargingId(1),
                null,
                new Apn("-apn"),
                null,
                null,
                VirtualWorld.EPOCH,
                Duration.ZERO,
                ClosingCause.NORMAL_RELEASE,
                null,
                null,
                List.of(container));
        VirtualWorld world = new VirtualWorld(1);
        Ofcs ofcs = new Ofcs(
                world.newEnvironment("ocs-ofcs"),
                terminal.deployment.node("ocs-ofcs"),
                terminal.state.storage(terminal.deployment.config()));
        world.await(ofcs.answer(AccountingRequest.carrying(cdr).getFirst()).then(ofcs::stop));

        assertThat(terminal.epc("cdr --csv").successfulOut())
                .contains(",'-apn,,\"'=SUM(1,\"\"2\"\")\",")
                .endsWith(",1,2\n");
        assertThat(terminal.json("cdr")
                        .get(0)
                        .path("containers")
                        .get(0)
                        .path("ratingGroup")
                        .asLong())
                .isEqualTo(7);
    }
}
