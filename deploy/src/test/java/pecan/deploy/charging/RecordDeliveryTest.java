package pecan.deploy.charging;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.store.Database;
import pecan.runtime.world.Network;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

/** Each record reaches the OFCS once, by either protocol. */
class RecordDeliveryTest {
    private static final OfcsApi.Filter ALL = new OfcsApi.Filter(null, null, null, null, null, null);

    private static Lab lab(String protocol) {
        return new Lab("charging.protocol=" + protocol, "charging.volume-limit=2000");
    }

    /** Leaves three records at each gateway. */
    private static void session(Lab lab) {
        Ue phone = lab.attachedPhone();
        lab.flow(phone, 0, Direction.DOWNLINK, 45);
        lab.world.runFor(ofSeconds(1));
        lab.finish(phone.detach(false));
    }

    private static List<Cdr> records(Lab lab) {
        return new CdrStore(lab.core.storage())
                .page(ALL, 0, 1000).stream().map(CdrStore.Stored::cdr).toList();
    }

    private static void assertAllArrive(Lab lab) {
        lab.world.runFor(ofSeconds(40));
        assertThat(records(lab)).hasSize(6);
        assertThat(records(lab).stream().mapToLong(Cdr::downlinkBytes).sum()).isEqualTo(9000);
        assertThat(lab.audit()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtp-prime", "diameter"})
    void recordsOutlastAnOutageOfTheOfcsAndACrashOfTheirGateway(String protocol) {
        Lab lab = lab(protocol);
        lab.core.kill("ocs-ofcs");
        session(lab);
        lab.world.runFor(ofSeconds(30));
        assertThat(lab.audit()).isEmpty();

        lab.core.kill("sgw");
        lab.core.start("sgw");
        lab.core.start("ocs-ofcs");

        assertAllArrive(lab);
    }

    @ParameterizedTest
    @CsvSource({"gtp-prime, DataRecordTransferResponse", "diameter, AccountingAnswer"})
    void aRecordThatIsSentAgainIsStoredOnce(String protocol, String answer) {
        Lab lab = lab(protocol);
        lab.drop("ocs-ofcs", answer, 2);
        session(lab);
        assertThat(lab.audit()).isEmpty();

        assertAllArrive(lab);
        assertThat(lab.await(lab.core.ask("ocs-ofcs", OfcsApi.STATE)).duplicates())
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtp-prime", "diameter"})
    void whatTheDiskOfTheOfcsRefusesStaysInTheSpool(String protocol) {
        Lab lab = lab(protocol);
        Database disk = lab.core.storage().open(CdrStore.FILE, "the store");
        disk.update("PRAGMA query_only = true");
        session(lab);
        lab.world.runFor(ofSeconds(30));
        assertThat(records(lab)).isEmpty();
        assertThat(lab.gateway("pgw").charges().spooledBytes()).isEqualTo(4500);

        disk.update("PRAGMA query_only = false");

        assertAllArrive(lab);
    }

    @Test
    void eachBearerIsOneAccountingSession(@TempDir Path folder) {
        Lab lab = lab("diameter");
        session(lab);
        assertAllArrive(lab);

        List<Tshark.Packet> packets = lab.tshark(folder, "diameter.cmd.code == 271 && ip.src == 127.0.0.4");

        assertThat(packets).flatMap(Tshark.Packet::complaints).isEmpty();
        assertThat(packets)
                .flatMap(packet -> packet.values("diameter.Accounting-Record-Type"))
                .containsExactly("2", "3", "3", "4");
        assertThat(packets.stream()
                        .map(packet -> packet.value("diameter.Session-Id"))
                        .distinct())
                .hasSize(1);
        assertThat(lab.count("DataRecordTransferRequest")).isZero();
    }

    @Test
    void theOfcsAnswersAnEchoInTheVersionOfItsRequest() {
        Lab lab = new Lab();
        List<String> responses = new ArrayList<>();
        Network.UdpSocket socket = lab.env
                .network()
                .bindUdp(
                        Ipv4Address.parse("127.0.0.77").port(GtpPrimePdu.PORT),
                        (_, datagram) -> responses.add(datagram.toString()));
        Endpoint ofcs = lab.deployment.config().ocsOfcs().address().port(GtpPrimePdu.PORT);

        socket.send(ofcs, Octets.parse("4e0100001234"));
        socket.send(ofcs, Octets.parse("2e0100001235"));
        lab.settle();

        assertThat(responses).map(hex -> hex.substring(0, 14)).containsExactly("4e02000212340e", "2e02000212350e");
    }
}
