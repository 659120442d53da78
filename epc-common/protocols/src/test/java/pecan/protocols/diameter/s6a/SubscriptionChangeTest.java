package pecan.protocols.diameter.s6a;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.PdnType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

class SubscriptionChangeTest {
    private static final SubscriptionData BARRED = new SubscriptionData(
            SubscriptionData.Status.OPERATOR_DETERMINED_BARRING,
            null,
            SubscriptionData.NetworkAccessMode.ONLY_PACKET,
            Set.of(SubscriptionData.Barring.ALL_PACKET_SERVICES),
            BitRates.ZERO,
            new ApnProfile(1, List.of(apn(1, "internet"), apn(2, "ims"))));

    private static ApnConfiguration apn(int id, String name) {
        return new ApnConfiguration(
                id,
                new Apn(name),
                PdnType.IPV4,
                null,
                new BearerQos(new Qci(9), new Arp(8, false, true)),
                BitRates.ZERO,
                null);
    }

    @Test
    void modifiedApnsReplaceOnlyThoseOfTheirIds() {
        SubscriptionData changed = new SubscriptionChange(
                        null,
                        null,
                        null,
                        null,
                        null,
                        new SubscriptionChange.Apns(1, false, List.of(apn(2, "voice"), apn(3, "office"))))
                .applyTo(BARRED);
        assertThat(changed.apns().configurations())
                .containsExactly(apn(1, "internet"), apn(2, "voice"), apn(3, "office"));
        assertThat(changed.barring()).isEqualTo(BARRED.barring());
    }

    @Test
    void aWholeSubscriptionReplacesTheStoredOneAndLiftsItsBarring() {
        SubscriptionData granted = new SubscriptionData(
                SubscriptionData.Status.SERVICE_GRANTED,
                null,
                BARRED.accessMode(),
                Set.of(),
                BitRates.eachWay(BitRate.mbps(1)),
                new ApnProfile(3, List.of(apn(3, "office"))));
        assertThat(SubscriptionChange.to(granted).applyTo(BARRED)).isEqualTo(granted);
    }
}
