package pecan.protocols.nas.ie;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

class CodingsTest {
    @ParameterizedTest
    @CsvSource({
        "e060,           ,       e060",
        "f0f0c0c019,     ,       f0f0c040",
        "f0f0c04019,     e5e034, f0f0c04070",
        "f0f0c040,       65a07e, f0f0c04010",
        "f0f0c040,       6581,   f0f0c040",
        "e060,           e5e034, e060000070",
        "f0f0000011,     ,       f0f0",
        "f0f0008011,     ,       f0f0",
        "f0f1c0,         ,       f0f1c000"
    })
    void securityCapabilitiesAreReplayedOctetForOctet(String ue, @Nullable String ms, String replayed) {
        assertThat(UeSecurityCapability.replay(
                                new UeNetworkCapability(Octets.parse(ue)), ms == null ? null : Octets.parse(ms))
                        .octets())
                .hasToString(replayed);
    }

    @Test
    void aNetworkCapabilityHasABitForEachAlgorithm() {
        UeNetworkCapability capability =
                UeNetworkCapability.of(Set.of(Ciphering.EEA0, Ciphering.EEA2), Set.of(Integrity.EIA1, Integrity.EIA3));

        assertThat(capability.octets()).hasToString("a050");
        assertThat(capability.ciphering()).containsExactly(Ciphering.EEA0, Ciphering.EEA2);
        assertThat(capability.integrity()).containsExactly(Integrity.EIA1, Integrity.EIA3);
    }

    @ParameterizedTest
    @CsvSource({
        "0bps,      ffff,         0bps",
        "1Mbps,     8686,         960kbps",
        "8699kbps,  fefe,         8640kbps",
        "100Mbps,   fefe9e9e,     100Mbps",
        "256Mbps,   fefefafa,     256Mbps",
        "257Mbps,   868600000101, 256960kbps",
        "512Mbps,   fefefafa0101, 512Mbps",
        "1Gbps,     fefeeeee0303, 1Gbps",
        "4Gbps,     fefecaca0f0f, 4Gbps",
        "100Gbps,   fefefafafefe, 65280Mbps"
    })
    void anApnAmbrFillsItsFirstOctetsBeforeTheSecondExtension(String rate, String hex, String carried) {
        assertThat(ApnAmbr.CODING.encode(BitRates.eachWay(BitRate.parse(rate)))).hasToString(hex);
        assertThat(ApnAmbr.CODING.decode(Octets.parse(hex))).isEqualTo(BitRates.eachWay(BitRate.parse(carried)));
    }

    @Test
    void theExtendedApnAmbrIsOnlyForRatesThatNeedIt() {
        assertThat(ExtendedApnAmbr.EXTENSION.encode(BitRates.eachWay(BitRate.mbps(65_280))))
                .isNull();
        assertThat(ExtendedApnAmbr.EXTENSION.encode(new BitRates(BitRate.mbps(8), BitRate.parse("4Tbps"))))
                .hasToString("05f424030002");
    }

    @ParameterizedTest
    @CsvSource({
        "0, e0, 0",
        "1, 01, 2",
        "62, 1f, 62",
        "100, 1f, 62",
        "600, 2a, 600",
        "3240, 49, 3240",
        "3500, 49, 3240",
        "86400, 5f, 11160"
    })
    void aTimerIsTheLongestThatIsNotTooLong(long seconds, String hex, long carried) {
        assertThat(GprsTimer.CODING.encode(ofSeconds(seconds))).hasToString(hex);
        assertThat(GprsTimer.CODING.decode(Octets.parse(hex)))
                .isEqualTo(GprsTimer.rounded(ofSeconds(seconds)))
                .hasSeconds(carried);
    }

    @ParameterizedTest
    @CsvSource({"0, 00, 0", "1, 00, 0", "10, 05, 10", "100, 1f, 62", "120, 22, 120", "86400, 5f, 11160"})
    void anActiveTimeMayBeZero(long seconds, String hex, long carried) {
        assertThat(GprsTimer2.CODING.encode(ofSeconds(seconds))).hasToString(hex);
        assertThat(GprsTimer2.CODING.decode(Octets.parse(hex)))
                .isEqualTo(GprsTimer2.rounded(ofSeconds(seconds)))
                .hasSeconds(carried);
    }

    @ParameterizedTest
    @CsvSource({
        "0, e0, 0",
        "1, 61, 2",
        "100, 83, 90",
        "1000, b0, 960",
        "3240, 05, 3000",
        "86400, 38, 86400",
        "360000, 4a, 360000",
        "99999999, df, 35712000"
    })
    void anExtendedTimerIsTheLongestThatIsNotTooLong(long seconds, String hex, long carried) {
        assertThat(GprsTimer3.CODING.encode(ofSeconds(seconds))).hasToString(hex);
        assertThat(GprsTimer3.CODING.decode(Octets.parse(hex))).hasSeconds(carried);
    }

    @Test
    void aBearerContextStatusIgnoresItsSpareBitAndKeepsItsBearersInOrder() {
        assertThat(BearerContextStatus.CODING.decode(Octets.parse("2181")).active())
                .containsExactly(new Ebi(5), new Ebi(8), new Ebi(15));
    }

    @Test
    void aTaiListMayMixItsThreeForms() {
        Plmn home = Plmn.parse("001/01");

        assertThat(TaiList.CODING.decode(Octets.parse("0100f11000010009" + "2100f1100020" + "4100f11000301301820031")))
                .containsExactly(
                        new Tai(home, 1),
                        new Tai(home, 9),
                        new Tai(home, 0x20),
                        new Tai(home, 0x21),
                        new Tai(home, 0x30),
                        new Tai(Plmn.parse("311/280"), 0x31));
    }

    @Test
    void ofALongTaiListSixteenCount() {
        assertThat(TaiList.CODING.decode(Octets.parse("3f00f1100001" + "0000f1100099")))
                .hasSize(16);
    }

    @Test
    void aNetworkNameIsInUcs2OnlyWhereItMustBe() {
        assertThat(NetworkName.CODING.encode("Orange F")).hasToString("804f79d87d2e838c");
        assertThat(NetworkName.CODING.encode("Да")).hasToString("9004140430");
    }
}
