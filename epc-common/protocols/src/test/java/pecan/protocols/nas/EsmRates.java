package pecan.protocols.nas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.testing.Tshark;

/** Holds bit rates against Wireshark, which puts the rate into the label of each octet, and of their total. */
final class EsmRates {
    private static final Pattern RATE = Pattern.compile("[\\d.]+ ?[kMG]bps");
    private static final String ESM = "nas_eps.esm.";

    private EsmRates() {}

    static void assertAmbr(Tshark.Packet packet, @Nullable BitRates ambr) {
        if (ambr == null) {
            assertThat(packet.named(ESM + "apn_ambr_dl")).isEmpty();
            return;
        }
        assertThat(ambr).isEqualTo(new BitRates(ambr(packet, "ul"), ambr(packet, "dl")));
    }

    static void assertQos(Tshark.Packet packet, @Nullable FlowQos qos) {
        if (qos == null) {
            assertThat(packet.named(ESM + "qci")).isEmpty();
            return;
        }
        assertThat(qos)
                .isEqualTo(new FlowQos(
                        new Qci((int) packet.number(ESM + "qci")),
                        new BitRates(qos(packet, "mbr_ul"), qos(packet, "mbr_dl")),
                        new BitRates(qos(packet, "gbr_ul"), qos(packet, "gbr_dl"))));
    }

    private static BitRate ambr(Tshark.Packet packet, String way) {
        BitRate extended = last(packet, "ext_apn_ambr_" + way);
        return extended.compareTo(BitRate.mbps(65_280)) > 0
                ? extended
                : last(packet, "apn_ambr_" + way, "apn_ambr_" + way + "_total");
    }

    private static BitRate qos(Tshark.Packet packet, String rate) {
        BitRate extended = last(packet, "ext_" + rate);
        return extended.compareTo(BitRate.mbps(10_000)) > 0 ? extended : last(packet, rate, "e" + rate);
    }

    /** The last rate that these fields state. An octet that defers to an earlier one states none. */
    private static BitRate last(Tshark.Packet packet, String... fields) {
        BitRate rate = BitRate.ZERO;
        for (String name : fields) {
            for (Tshark.Field field : packet.named(ESM + name)) {
                Matcher shown = RATE.matcher(field.label());
                rate = shown.find() ? BitRate.parse(shown.group()) : rate;
            }
        }
        return rate;
    }
}
