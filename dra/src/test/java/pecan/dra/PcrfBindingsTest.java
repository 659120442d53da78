package pecan.dra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.Qci;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.virtual.VirtualWorld;

class PcrfBindingsTest {
    private static final List<String> PCRFS = List.of("pcrf.example", "pcrf2.example", "pcrf3.example");
    private static final int AA = 265;

    private final PcrfBindings bindings = new PcrfBindings(new VirtualWorld(1).newEnvironment("dra"));

    private String gx(int subscriber, String address, List<String> pcrfs) {
        CreditControlRequest request = CreditControlRequest.initial(
                new Imsi("001010000000000").plus(subscriber),
                null,
                UeAddress.parse(address),
                new Apn("internet"),
                null,
                new BearerQos(new Qci(9), new Arp(8, false, true)));
        return bindings.choose(
                        Diameter.request(request, new Envelope("pgw;1", "pgw", "example", null, "example"), 1, 1),
                        pcrfs)
                .pcrf();
    }

    private String rx(String address) {
        List<Avp> avps = new ArrayList<>();
        CreditAvps.UE_ADDRESS.write(UeAddress.parse(address), avps);
        return bindings.choose(new DiameterPdu(DiameterPdu.REQUEST, AA, Application.RX.id(), 1, 1, avps), PCRFS)
                .pcrf();
    }

    @Test
    void rxGoesToThePcrfOfTheGxSessionWithEitherOfItsAddresses() {
        for (int ue = 1; ue <= 9; ue++) {
            String pcrf = gx(ue, "10.45.0." + ue + "+2001:db8:0:" + ue + "::/64", PCRFS);
            assertThat(List.of(rx("10.45.0." + ue), rx("2001:db8:0:" + ue + "::1234"), gx(ue, "10.46.0." + ue, PCRFS)))
                    .containsOnly(pcrf);
        }
        assertThatThrownBy(() -> rx("10.45.0.99"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.result()).isEqualTo(Result.IP_CAN_SESSION_NOT_AVAILABLE));
    }

    @Test
    void subscribersAreSpreadEvenlyAndOnlyThoseOfALostPcrfMove() {
        Map<String, Integer> shares = new HashMap<>();
        for (int ue = 0; ue < 3000; ue++) {
            String pcrf = gx(ue, "10.45.0.2", PCRFS);
            shares.merge(pcrf, 1, Integer::sum);
            assertThat(pcrf).isIn(PCRFS.getLast(), gx(ue, "10.45.0.2", PCRFS.subList(0, 2)));
        }
        assertThat(shares.values()).hasSize(3).allMatch(share -> share > 850 && share < 1150);
    }
}
