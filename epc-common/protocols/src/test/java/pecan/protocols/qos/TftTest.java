package pecan.protocols.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.octets.Octets;

/** The NAS tests hold TFTs against Wireshark. */
class TftTest {
    private static final List<Tft.Filter> PRESENT = List.of(filter(1, 10), filter(2, 20));

    @Test
    void aVoiceFlowOfAnotherCoreIsReadWithoutItsLocalAddress() {
        Tft tft = Tft.decode(Octets.parse(
                "21" + "10011a" + "3011" + "11c0a86502ffffffff" + "100a048015ffffffff" + "4004d2" + "5077a2"));

        assertThat(tft)
                .isEqualTo(Tft.create(List.of(new Tft.Filter(
                        0,
                        1,
                        new FlowFilter(
                                FlowDirection.DOWN,
                                IpProtocol.UDP,
                                IpPrefix.parse("10.4.128.21"),
                                PortRange.of(30626),
                                PortRange.of(1234),
                                null)))));
    }

    @Test
    void anOldFilterIsForTheDownlinkAndHostBitsAreDropped() {
        FlowFilter ipv4 = flow("21" + "000109" + "100a0102ffffffff00");
        FlowFilter ipv6 = flow("21" + "300112" + "21" + "20010db8000000000000000000000001" + "20");

        assertThat(ipv4.direction()).isEqualTo(FlowDirection.DOWN);
        assertThat(ipv4.remote()).hasToString("10.1.2.0/24");
        assertThat(ipv6.remote()).hasToString("2001:db8::/32");
    }

    @Test
    void aFilterForEverythingStillHasAComponent() {
        assertThat(Tft.create(List.of(filter(1, 255))).encode()).hasToString("21" + "31ff03" + "700000");
        assertThat(flow("21" + "31ff03" + "700000")).isEqualTo(FlowFilter.ANY);
        assertThat(flow("21" + "31ff00")).isEqualTo(FlowFilter.ANY);
    }

    @Test
    void onlyFilterIdentifiersAreTakenFromTheParameters() {
        Tft named = new Tft(Tft.Operation.NONE, List.of(), List.of(1, 2));

        assertThat(named.encode()).hasToString("d0" + "03020102");
        assertThat(Tft.decode(Octets.parse("d0" + "020400010002" + "03020102"))).isEqualTo(named);
    }

    @ParameterizedTest
    @CsvSource({
        "nothing, '', 42",
        "a reserved operation, e0, 42",
        "a creation without filters, 20, 42",
        "a deletion of the TFT with a filter, 4101, 42",
        "fewer filters than counted, 223101023011, 42",
        "more filters than counted, 2131010230113202023006, 42",
        "a parameter cut short, d0030201, 42",
        "ports that run backwards, 213101055100020001, 44",
        "a mask with a hole, 21310109100a000001ff00ffff, 44",
        "a prefix of 129 bits, 213101122120010db800000000000000000000000181, 44",
        "an IPsec SPI, 213101056000000001, 44",
        "a flow label, 2131010480000001, 44",
        "a reserved component, 213101029900, 45",
        "a component cut short, 213101025000, 45",
        "a port and a range of them, 213101085000015100010002, 45"
    })
    void aFaultHasItsCause(String fault, String hex, int cause) {
        assertThat(refusal(() -> Tft.decode(Octets.parse(hex)))).as(fault).isEqualTo(cause);
    }

    @Test
    void operationsChangeABearersFilters() {
        List<Tft.Filter> third = List.of(filter(3, 15));

        assertThat(Tft.create(third).appliedTo(PRESENT)).isEqualTo(third);
        assertThat(Tft.add(third).appliedTo(PRESENT)).containsExactly(filter(1, 10), filter(3, 15), filter(2, 20));
        assertThat(Tft.replace(List.of(filter(1, 30))).appliedTo(PRESENT))
                .containsExactly(filter(2, 20), filter(1, 30));
        assertThat(Tft.add(List.of(filter(3, 20))).appliedTo(PRESENT)).containsExactly(filter(1, 10), filter(3, 20));
        assertThat(Tft.deleteFilters(List.of(1, 9)).appliedTo(PRESENT)).containsExactly(filter(2, 20));
        assertThat(Tft.decode(Octets.of(0x40)).appliedTo(PRESENT)).isEmpty();
        assertThat(Tft.decode(Octets.of(0xc0)).appliedTo(PRESENT)).isEqualTo(PRESENT);
        assertThat(Tft.decode(Octets.of(0x00)).appliedTo(PRESENT)).isEqualTo(PRESENT);
    }

    @Test
    void aUesNewFiltersMayShareAnIdentifierButABearersMayNot() {
        Tft asked = Tft.add(List.of(filter(0, 1), filter(0, 2)));

        assertThat(Tft.decode(asked.encode())).isEqualTo(asked);
        assertThat(refusal(() -> asked.appliedTo(PRESENT))).isEqualTo(45);
        assertThat(refusal(() -> Tft.add(List.of(filter(3, 1), filter(4, 1))).appliedTo(PRESENT)))
                .isEqualTo(45);
    }

    @Test
    void aDedicatedBearerKeepsAFilter() {
        assertThat(Tft.deleteFilters(List.of(1)).appliedToDedicated(PRESENT)).hasSize(1);
        assertThat(refusal(() -> Tft.deleteFilters(List.of(1, 2)).appliedToDedicated(PRESENT)))
                .isEqualTo(41);
    }

    @Test
    void anIeHoldsFifteenFiltersAnd255Octets() {
        FlowFilter ipv6 = new FlowFilter(FlowDirection.UP, null, IpPrefix.parse("2001:db8::/32"), null, null, null);

        assertThat(copies(15, FlowFilter.ANY).fits()).isTrue();
        assertThat(copies(16, FlowFilter.ANY).fits()).isFalse();
        assertThat(copies(7, ipv6).fits()).isTrue();
        assertThat(copies(8, ipv6).fits()).isFalse();
        assertThatThrownBy(copies(8, ipv6)::encode).hasMessageContaining("255 octets");
    }

    @Property(seed = "1", tries = 300)
    void aTftComesBackAndADamagedOneIsReadOrRefusedWithACause(@ForAll long seed) {
        Tft tft = TftSamples.next(new SplittableRandom(seed));
        RandomRecords records = new RandomRecords(seed);

        assertThat(Tft.decode(tft.encode())).isEqualTo(tft);
        for (int i = 0; i < 30; i++) {
            try {
                Tft.decode(records.damaged(tft.encode())).appliedToDedicated(PRESENT);
            } catch (TftException refused) {
                assertThat(refused.cause()).isIn(41, 42, 44, 45);
            }
        }
    }

    private static Tft copies(int count, FlowFilter flow) {
        return Tft.create(IntStream.range(0, count)
                .mapToObj(id -> new Tft.Filter(id, id, flow))
                .toList());
    }

    private static Tft.Filter filter(int id, int precedence) {
        return new Tft.Filter(id, precedence, FlowFilter.ANY);
    }

    private static FlowFilter flow(String hex) {
        return Tft.decode(Octets.parse(hex)).filters().getFirst().flow();
    }

    private static int refusal(Runnable use) {
        return catchThrowableOfType(TftException.class, use::run).cause();
    }
}
