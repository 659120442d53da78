package pecan.deploy.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.security.Direction;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** Each flow offers 400 kbit/s. The limits are rates that NAS can say exactly. */
class AmbrTest {
    private final Lab lab = Lab.at("cells: {west: {enb: 1}, east: {enb: 2}, north: {enb: 3, x2: false}}", Lab.TWO_APNS);

    private Ue subscriber(String limits) {
        lab.subscriber("{imsi: '001019000000001', " + limits + "}");
        Ue phone = lab.phone("{imsi: '001019000000001'}");
        lab.attach(phone);
        return phone;
    }

    private void assertRate(int kbps, Flow... flows) {
        assertThat(lab.kbps(flows)).isCloseTo(kbps, withinPercentage(1));
    }

    @Test
    void situation30AnApnAmbrBelowTheUeAmbrIsPoliced() {
        Ue phone = subscriber("ambr: 10Mbps, apns: [{name: internet, ambr: 128kbps/200kbps}, ims]");
        lab.connect(phone, "ims");

        assertRate(200, lab.flow(phone, 0, Direction.DOWNLINK));
        assertRate(128, lab.flow(phone, 0, Direction.UPLINK));
        assertRate(400, lab.flow(phone, 1, Direction.DOWNLINK));
        assertThat(lab.gateway("pgw").traffic().dropped()).containsOnlyKeys("apn-ambr");
        assertThat(phone.ip().policed()).isPositive();
        assertThat(lab.simulator.enb(1).policed()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void theUeAmbrHoldsAllConnectionsTogetherAtEveryEnb(Direction direction) {
        Ue phone = subscriber("ambr: 320kbps, apns: [{name: internet, ambr: 1Mbps}, {name: ims, ambr: 1Mbps}]");
        lab.connect(phone, "ims");
        Flow[] flows = {lab.flow(phone, 0, direction), lab.flow(phone, 1, direction)};

        for (String cell : List.of("west", "east", "north")) {
            lab.move(phone, cell);
            assertRate(320, flows);
            assertThat(lab.simulator.enbOf(lab.cell(cell)).policed()).isPositive();
        }
    }

    @Test
    void aFurtherConnectionRaisesTheUeAmbr() {
        Ue phone = subscriber("ambr: 10Mbps, apns: [{name: internet, ambr: 64kbps}, {name: ims, ambr: 1Mbps}]");
        lab.connect(phone, "ims");

        assertRate(400, lab.flow(phone, 1, Direction.DOWNLINK));
    }
}
