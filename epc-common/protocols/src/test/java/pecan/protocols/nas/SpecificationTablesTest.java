package pecan.protocols.nas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.emm.EmmLayouts;
import pecan.protocols.nas.emm.EmmMessage;
import pecan.protocols.nas.esm.EsmLayouts;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.nas.layout.Row;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;
import pecan.testing.Reference;

/** Our message types, framings, layouts and causes against the tables of TS 24.301. */
class SpecificationTablesTest {
    private final List<Map<String, String>> ies = Reference.table("nas-eps-message-ies");

    @Test
    void everyMessageTypeHasItsName() {
        assertThat(Reference.table("nas-eps-message-types")).isNotEmpty().allSatisfy(row -> {
            NasProtocol protocol = NasProtocol.valueOf(row.get("protocol"));
            NasHeader header = new NasHeader(protocol, Ebi.NONE, Pti.NONE, Integer.parseInt(row.get("type")));
            assertThat(header.name()).isEqualToIgnoringCase(row.get("message"));
        });
    }

    @Test
    void everyCauseHasItsName() {
        assertThat(Reference.table("nas-eps-causes"))
                .filteredOn(row -> !row.get("name").equals("Unused"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    int value = Integer.parseInt(row.get("value"));
                    Object cause = row.get("protocol").equals("EMM") ? new EmmCause(value) : new EsmCause(value);
                    assertThat(cause).hasToString("#" + value + " " + row.get("name"));
                });
    }

    @Test
    void aMessageWithEveryIeOfItsTableIsTakenApartAsTheTableSays() {
        for (NasMessageType type : NasMessageType.values()) {
            List<NasIe> shortest = tableOf(type).stream()
                    .map(SpecificationTablesTest::shortestIe)
                    .toList();
            PlainPdu pdu = new PlainPdu(
                    new NasHeader(type.protocol(), Ebi.NONE, Pti.NONE, type.code()), shortest, Octets.EMPTY);
            Direction direction = type.travels(Direction.UPLINK) ? Direction.UPLINK : Direction.DOWNLINK;

            assertThat(NasPdu.decode(pdu.encode(), direction)).as("%s", type).isEqualTo(pdu);
        }
    }

    @Test
    void layoutsHaveEveryMandatoryIeAndTheirOptionalOnesInTheTablesOrder() {
        for (Layout<?> layout :
                Stream.concat(EmmLayouts.ALL.stream(), EsmLayouts.ALL.stream()).toList()) {
            List<Map<String, String>> table = tableOf(layout.type());
            List<Boolean> spares = new ArrayList<>();
            List<Integer> ieis = new ArrayList<>(List.of(NasIe.NO_IEI));
            for (Row row : layout.rows()) {
                switch (row) {
                    case Row.Spare _ -> spares.add(true);
                    case Row.Mandatory<?> mandatory -> spares.addAll(mandatory.sharesIe() ? List.of() : List.of(false));
                    case Row.ExtendedMandatory<?> _ -> spares.add(false);
                    case Row.Tagged<?> tagged -> ieis.add(tagged.iei());
                    case Row.Last last -> ieis.add(last.row().iei());
                    case Row.Extended<?> extended -> ieis.add(extended.base().iei());
                }
            }
            assertThat(spares)
                    .as("%s", layout.type())
                    .isEqualTo(table.stream()
                            .filter(row -> row.get("presence").equals("M"))
                            .map(row -> row.get("ie_name").equals("Spare half octet"))
                            .toList());
            assertThat(Stream.concat(Stream.of(NasIe.NO_IEI), table.stream().map(SpecificationTablesTest::iei)))
                    .as("%s", layout.type())
                    .containsSubsequence(ieis);
        }
    }

    @Test
    void whatWeEncodeHasTheLengthsAndTheOrderOfTheTables() {
        for (int seed = 0; seed < 20; seed++) {
            for (NasMessage message : new Samples(seed).oneOfEach()) {
                List<Map<String, String>> table = tableOf(message.messageType());
                int next = 0;
                for (NasIe ie : Nas.layoutOf(message).write(message).ies()) {
                    while (iei(table.get(next)) != ie.iei()) {
                        next++;
                    }
                    Map<String, String> row = table.get(next++);
                    assertThat(ie.value().length())
                            .as("%s of %s", row.get("ie_name"), message)
                            .isBetween(valueLength(row, 0), valueLength(row, 1));
                }
            }
        }
    }

    @Test
    void everyRecordHasALayoutAndASample() {
        List<Class<?>> records = Stream.of(EmmMessage.class, EsmMessage.class)
                .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                .toList();

        assertThat(new Samples(0).oneOfEach())
                .<Class<?>>map(message -> Nas.layoutOf(message).recordClass())
                .containsExactlyInAnyOrderElementsOf(records);
    }

    /** The rows after the header. */
    private List<Map<String, String>> tableOf(NasMessageType type) {
        String otherForm = type == NasMessageType.NETWORK_DETACH_REQUEST ? "UE originating" : "UE terminated";
        return ies.stream()
                .filter(row -> row.get("type_hex").equals(Integer.toHexString(type.code()))
                        && !row.get("message").contains(otherForm))
                .skip(type.protocol() == NasProtocol.EMM ? 3 : 4)
                .toList();
    }

    private static NasIe shortestIe(Map<String, String> row) {
        return new NasIe(iei(row), format(row), Octets.zeros(valueLength(row, 0)));
    }

    private static int iei(Map<String, String> row) {
        return row.get("iei").isEmpty()
                ? NasIe.NO_IEI
                : Integer.parseInt(row.get("iei").replace('-', '0'), 16);
    }

    private static NasIe.Format format(Map<String, String> row) {
        boolean half = row.get("length").equals("1/2") || row.get("iei").endsWith("-");
        return NasIe.Format.valueOf(row.get("format").replace('-', '_') + (half ? "_HALF" : ""));
    }

    /** The lower (0) or upper (1) bound of the value part's length. */
    private static int valueLength(Map<String, String> row, int bound) {
        String[] bounds =
                row.get("length").replace("n", "65535").replace("1/2", "1").split("-", -1);
        int length = Integer.parseInt(bounds[Math.min(bound, bounds.length - 1)]);
        return switch (format(row)) {
            case V_HALF, TV_HALF, V -> length;
            case LV, TV -> length - 1;
            case LV_E, TLV -> length - 2;
            case TLV_E -> length - 3;
        };
    }
}
