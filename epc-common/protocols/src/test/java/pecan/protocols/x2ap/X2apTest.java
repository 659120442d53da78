package pecan.protocols.x2ap;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.per.Variant.ALIGNED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.ran.CodecTest;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.security.Key;

class X2apTest extends CodecTest<X2apMessage> {
    private static final Plmn HOME = Plmn.parse("001/01");
    private static final Ecgi WEST = new Ecgi(HOME, 0x101);
    private static final Ecgi EAST = new Ecgi(HOME, 0x201);

    // Encoded by Erlang's ASN.1 compiler, with every optional part that we must pass over.
    private static final String FULL_HANDOVER =
            "00000080aa000006000a00020007000540020080000b00080000f11000002010001700070000f110000102000e006878"
                    + "09180004000000000000000000000000000000000000000000000000000000000000000000006107d02003e8ff000004"
                    + "400e4500092101f00a0000030000002a0200007800f1100000f1100000f1100001000700080000f11000000009600000"
                    + "017a0003020102000f40143202010248000201030000f1100000101180003c";
    private static final String FULL_STATUS = "0004408238000003000a00020007000900020008001240822400001340821e65"
            + "00".repeat(512) + "000001000100000200020001005c400500000500030098400400060004";
    private static final String FULL_LOAD =
            "0002402e0000010006402700000740227800f110000010102800000000f11000002010501413000004bd340000003e40" + "0100";
    private static final String FULL_REPORT =
            "000a403300000300270003000000002800030000010020401e00002140197800f1100000101181100820613206000000"
                    + "2a4004131a3140";
    private static final String TDD_UPDATE =
            "0008004c000001001a0045006000f1100000101001f70000f11000001020001000f11050ffff3610800000005e000320"
                    + "117000014000f110000020100002ffff0000005e00032003c40000003b400100";

    X2apTest() {
        super("x2ap", X2ap::encode, X2apMessage::name, TsharkView::assertAgrees);
    }

    @Override
    protected List<X2apMessage> oneOfEach(long seed) {
        return new Samples(seed).oneOfEach();
    }

    @Override
    protected List<X2apMessage> edgeCases() {
        List<X2apMessage> messages = new ArrayList<>();
        for (X2Cause cause : X2Cause.values()) {
            messages.add(new X2ResetRequest(cause));
        }
        messages.add(new X2CellActivationRequest(Collections.nCopies(256, WEST)));
        messages.add(
                new X2LoadInformation(List.of(new CellInterference(WEST, Collections.nCopies(110, Interference.LOW)))));
        return messages;
    }

    @Override
    protected Set<String> passedOver() {
        return Set.of("x2ap.time_UE_StayedInCell", "x2ap.eUTRA_Mode_Info", "x2ap.uL_GTP_TunnelEndpoint_element");
    }

    @Override
    protected Received<X2apMessage> receive(Octets octets) {
        X2Decoded decoded = X2ap.decode(octets);
        X2apMessage message = decoded instanceof X2Decoded.Understood understood ? understood.message() : null;
        return new Received<>(
                decoded.pdu().name(), decoded.pdu().ies(), decoded.pdu().encode(), message, decoded.report());
    }

    @Test
    void theSamplesCoverEveryMessage() {
        assertThat(oneOfEach(1))
                .<Class<?>>extracting(Object::getClass)
                .containsExactlyInAnyOrder(X2apMessage.class.getPermittedSubclasses());
    }

    @Test
    void restrictionsAndOtherSystemsCellsInAHandoverArePassedOver() {
        X2Erab erab = new X2Erab(
                Ebi.FIRST,
                new BearerQos(new Qci(9), new Arp(8, false, true)),
                true,
                new TunnelEndpoint(Ipv4Address.parse("10.0.0.3"), new Teid(42)));
        X2UeContext context = new X2UeContext(
                9,
                new SecurityCapabilities(0xc000, 0x4000),
                new Key(Octets.zeros(32)),
                3,
                new BitRates(new BitRate(1000), new BitRate(2000)),
                List.of(erab),
                Octets.zeros(2));
        assertThat(read(FULL_HANDOVER))
                .isEqualTo(new X2HandoverRequest(
                        new X2UeId(7),
                        X2Cause.TIME_CRITICAL_HANDOVER,
                        EAST,
                        new Gummei(HOME, 1, 2),
                        context,
                        List.of(WEST)));
    }

    @Test
    void countsWithLongerSequenceNumbersReplaceTheMandatoryOnes() {
        X2BearerStatus status = new X2BearerStatus(Ebi.FIRST, (3 << 15) + 5, (4 << 18) + 6);
        assertThat(read(FULL_STATUS)).isEqualTo(new X2SnStatusTransfer(new X2UeId(7), new X2UeId(8), List.of(status)));
    }

    @Test
    void otherMeasuresOfLoadArePassedOver() {
        assertThat(read(FULL_LOAD))
                .isEqualTo(new X2LoadInformation(
                        List.of(new CellInterference(WEST, List.of(Interference.LOW, Interference.HIGH)))));
        assertThat(read(FULL_REPORT)).isEqualTo(new X2ResourceStatusUpdate(1, 2, List.of(new CellCapacity(WEST, 35))));
    }

    @Test
    void aTddCellIsReadWithItsExtendedEarfcn() {
        ModifiedCell cell = new ModifiedCell(WEST, new ServedCell(503, new Ecgi(HOME, 0x102), 1, 70_000), true);
        assertThat(read(TDD_UPDATE)).isEqualTo(new X2EnbConfigurationUpdate(List.of(), List.of(cell), List.of()));
    }

    @Property(seed = "1", tries = 100)
    void damageToThePartsThatWePassOverIsJudgedOrMalformed(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (String hex : List.of(FULL_HANDOVER, FULL_STATUS, FULL_LOAD, FULL_REPORT, TDD_UPDATE)) {
            survivesDamage(Octets.parse(hex), random);
        }
    }

    /** Band 3, downlink 1500 and uplink 19500, as an eNB in the reference data sends it. */
    @Test
    void aCellsUplinkFollowsFromItsDownlink() {
        assertThat(ALIGNED.encode(EutraMode.AS_DOWNLINK_EARFCN, 1500)).hasToString("00" + "4c2c" + "05dc" + "55");
    }

    @Test
    void aLongHistoryKeepsItsLatestCells() {
        X2HandoverRequest sample = new Samples(1).handoverRequest();
        List<Ecgi> cells =
                IntStream.range(0, 20).mapToObj(id -> new Ecgi(HOME, id)).toList();
        X2HandoverRequest request =
                new X2HandoverRequest(sample.oldId(), sample.cause(), EAST, sample.mme(), sample.context(), cells);
        assertThat(request.history()).isEqualTo(cells.subList(0, 16));
        comesBack(request);
    }

    @Test
    void aPrivateMessageIsKeptWhole() {
        Octets octets = Octets.parse("000b400a" + "000000" + "000001" + "40" + "02abcd");
        assertThat(X2ap.readPdu(octets).name()).isEqualTo("PrivateMessage");
        assertThat(X2ap.readPdu(octets).encode()).isEqualTo(octets);
    }

    @Test
    void namesAndCausesAreReadable() {
        assertThat(X2ap.DICTIONARY.ieName(10)).isEqualTo("Old-eNB-UE-X2AP-ID");
        assertThat(X2ap.DICTIONARY.ieName(999)).isEqualTo("IE-999");
        assertThat(X2Cause.CELL_NOT_AVAILABLE).hasToString("cell not available (radio network 11)");
    }

    @Test
    void theKeyIsNeverPrinted() {
        X2HandoverRequest request = new Samples(1).handoverRequest();
        assertThat(X2ap.decode(X2ap.encode(request)).toString())
                .doesNotContain(request.context().kenbStar().octets().toString());
    }

    private @Nullable X2apMessage read(String hex) {
        return receive(Octets.parse(hex)).message();
    }
}
