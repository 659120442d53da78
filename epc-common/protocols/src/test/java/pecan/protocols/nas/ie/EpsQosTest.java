package pecan.protocols.nas.ie;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;

class EpsQosTest {
    @ParameterizedTest
    @CsvSource({
        "0bps, 0bps, 01ffffffff",
        "100kbps, 96kbps, 0144ffffff",
        "1Mbps, 960kbps, 0186ffffff",
        "8699kbps, 8640kbps, 01feffffff",
        "10Mbps, 10Mbps, 01feffffff0e000000",
        "259Mbps, 256Mbps, 01fefffffffa000000",
        "1Gbps, 1Gbps, 01fefffffffa0000006f000000",
        "20Gbps, 10Gbps, 01fefffffffa000000f6000000"
    })
    void aRateIsRoundedDownAndTakesNoMoreOctetsThanItNeeds(String asked, String held, String hex) {
        assertThat(EpsQos.CODING.encode(uplink(asked))).hasToString(hex);
        assertThat(EpsQos.CODING.decode(Octets.parse(hex))).isEqualTo(uplink(held));
    }

    @Test
    void aBearerWithoutAGuaranteeHasOnlyItsClass() {
        assertThat(EpsQos.CODING.encode(new FlowQos(new Qci(9)))).hasToString("09");
        assertThat(EpsQos.CODING.decode(Octets.parse("0900000000"))).isEqualTo(new FlowQos(new Qci(9)));
    }

    @Test
    void theExtensionHoldsOnlyWhatIsAboveTenGigabits() {
        assertThat(ExtendedEpsQos.EXTENSION.encode(uplink("10Gbps"))).isNull();
        assertThat(ExtendedEpsQos.EXTENSION.encode(uplink("20Gbps"))).hasToString("024e200000" + "0200000000");
        assertThat(ExtendedEpsQos.EXTENSION.refine(
                        uplink("1Mbps"),
                        Octets.parse("0200050005" + "0100050005").reader()))
                .isEqualTo(uplink("1Mbps"));
    }

    private static FlowQos uplink(String maximum) {
        return new FlowQos(new Qci(1), new BitRates(BitRate.parse(maximum), BitRate.ZERO), BitRates.ZERO);
    }
}
