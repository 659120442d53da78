package pecan.protocols.gtpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class BearerIesTest {
    @Test
    void anotherCoresDeletionOfADedicatedBearerIsRead() {
        Ebi dedicated = new Ebi(7);
        DeleteBearerResponse response = (DeleteBearerResponse) reference("Delete Bearer Response");

        assertThat(reference("Delete Bearer Request"))
                .isEqualTo(new DeleteBearerRequest(null, List.of(dedicated), null));
        assertThat(response.linkedEbi()).isNull();
        assertThat(response.bearers()).containsExactly(new BearerDeleted(dedicated, Cause.REQUEST_ACCEPTED));
        assertThat(response.location()).isNotNull();
    }

    @Test
    void aPaaHoldsEachKindOfAddress() {
        for (String text : List.of("10.45.0.2", "fd00:45:0:1::1", "10.45.0.2+fd00:45:0:1::1")) {
            assertThat(Paa.of(UeAddress.parse(text)).address()).hasToString(text);
        }
        assertThat(Paa.of(UeAddress.parse("10.45.0.2+fd00:45:0:1::1")).encode())
                .hasToString("03" + "40" + "fd000045000000010000000000000001" + "0a2d0002");
        assertThat(Paa.of(UeAddress.parse("0.0.0.0+::"))).isEqualTo(GtpcSamples.dynamic(PdnType.IPV4V6));
        assertThat(GtpcSamples.dynamic(PdnType.NON_IP).address()).isNull();
    }

    @Test
    void onlyTheMovesThatWereAskedForAreReported() {
        assertThat(ChangeReporting.values())
                .filteredOn(reporting -> reporting.covers(at(1, 1), at(1, 2)))
                .containsExactly(ChangeReporting.ECGI, ChangeReporting.TAI_AND_ECGI);
        assertThat(ChangeReporting.TAI.covers(at(1, 1), at(2, 2))).isTrue();
        assertThat(ChangeReporting.values()).noneMatch(reporting -> reporting.covers(at(1, 1), at(1, 1)));
    }

    @Test
    void reportingActionsHaveWiresharksMeanings() {
        List<ChangeReporting> actions =
                List.of(ChangeReporting.STOP, ChangeReporting.TAI, ChangeReporting.ECGI, ChangeReporting.TAI_AND_ECGI);
        List<String> messages = actions.stream()
                .map(action -> new ChangeNotificationResponse(null, Cause.REQUEST_ACCEPTED, action))
                .map(response -> Gtpc.encode(response, Teid.ZERO, 1).encode().toString())
                .toList();

        assertThat(Tshark.dissect("gtpv2", messages))
                .map(packet ->
                        packet.named("gtpv2.cng_rep_act").getFirst().label().replaceAll(".*: | \\(.*", ""))
                .containsExactly(
                        "Stop Reporting",
                        "Start Reporting TAI",
                        "Start Reporting ECGI",
                        "Start Reporting TAI and ECGI");
    }

    private static UserLocation at(int tac, int cell) {
        Plmn plmn = Plmn.parse("001/01");
        return new UserLocation(new Tai(plmn, tac), new Ecgi(plmn, cell));
    }

    private static GtpcMessage reference(String message) {
        return Reference.pdus("gtpv2").stream()
                .filter(pdu -> pdu.message().equals(message))
                .map(pdu -> Gtpc.decode(GtpcPdu.decode(Octets.parse(pdu.hex()))))
                .findFirst()
                .orElseThrow();
    }
}
