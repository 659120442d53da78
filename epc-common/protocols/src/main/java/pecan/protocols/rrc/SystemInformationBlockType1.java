package pecan.protocols.rrc;

import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;

import java.util.List;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.per.PerType;

/** What a cell broadcasts about itself: its primary PLMN, its tracking area and its identity of 28 bits. */
public record SystemInformationBlockType1(Plmn plmn, int tac, int cellId) implements RrcMessage {
    private record PlmnInfo(PlmnIdentity identity) {}

    private record Scheduling(int periodicity, List<Integer> sibs) {}

    private static final PerType<Plmn> PRIMARY_PLMN = sequenceOf(
                    size(1, 6), sequence(PlmnInfo.class, PlmnIdentity.TYPE, constant(index(2), 1))) // notReserved
            .as(plmns -> plmns.getFirst().identity().plmn(), plmn -> List.of(new PlmnInfo(PlmnIdentity.of(plmn))));

    private static final PerType<List<Scheduling>> SCHEDULING =
            sequenceOf(size(1, 32), sequence(Scheduling.class, index(7), sequenceOf(size(0, 31), extensibleIndex(16))));

    static final PerType<SystemInformationBlockType1> TYPE = sequence(
            SystemInformationBlockType1.class,
            group(
                    PRIMARY_PLMN,
                    bits(16),
                    bits(28),
                    constant(index(2), 1), // cellBarred: notBarred
                    constant(index(2), 0), // intraFreqReselection: allowed
                    constant(BOOLEAN, false), // csg-Indication
                    ignored(bits(27))), // csg-Identity
            group(constant(integer(-70, -22), -70), ignored(integer(1, 8))), // q-RxLevMin and its offset
            ignored(integer(-30, 33)), // p-Max
            constant(integer(1, 64), 7), // freqBandIndicator
            constant(SCHEDULING, List.of(new Scheduling(1, List.of()))), // SIB2 alone, every 16 frames
            refused("tdd-Config"),
            constant(index(7), 5), // si-WindowLength: ms20
            constant(integer(0, 31), 0), // systemInfoValueTag
            NON_CRITICAL_EXTENSION);

    public Tai tai() {
        return new Tai(plmn, tac);
    }
}
