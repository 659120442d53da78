package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.RawIe;

/**
 * A bearer's PDCP COUNTs, unsigned: that of the first missing uplink packet, and that for the next downlink one. They
 * are sent with sequence numbers of 12 bits, and read with those of 15 and 18 too. TS 36.423 §9.1.1.4.
 */
public record X2BearerStatus(Ebi ebi, int uplinkCount, int downlinkCount) {
    private record Count(int sequenceNumber, int hyperframe) {}

    private record Item(Ebi ebi, int uplink, int downlink, List<RawIe> extensions) {}

    private static final List<Ie<Integer>> LONGER_UPLINK = List.of(
            new Ie<>(IeId.UL_COUNT_VALUE_EXTENDED, count(15)),
            new Ie<>(IeId.UL_COUNT_VALUE_PDCP_SN_LENGTH18, count(18)));
    private static final List<Ie<Integer>> LONGER_DOWNLINK = List.of(
            new Ie<>(IeId.DL_COUNT_VALUE_EXTENDED, count(15)),
            new Ie<>(IeId.DL_COUNT_VALUE_PDCP_SN_LENGTH18, count(18)));

    private static final PerType<X2BearerStatus> TYPE = sequence(
                    Item.class,
                    E_RAB_ID,
                    ignored(bitString(size(4096))), // which later uplink packets have come
                    count(12),
                    count(12),
                    optionalList(extensions()),
                    ELLIPSIS)
            .as(
                    item -> new X2BearerStatus(
                            item.ebi(),
                            inForce(item.uplink(), LONGER_UPLINK, item.extensions()),
                            inForce(item.downlink(), LONGER_DOWNLINK, item.extensions())),
                    status -> new Item(status.ebi, status.uplinkCount, status.downlinkCount, List.of()));

    static final PerType<List<X2BearerStatus>> LIST = ErabTypes.list(IeId.E_RABS_SUBJECT_TO_STATUS_TRANSFER_ITEM, TYPE);

    private static PerType<Integer> count(int sequenceBits) {
        int mask = (1 << sequenceBits) - 1;
        return ieSequence(Count.class, integer(0, mask), integer(0, -1 >>> sequenceBits))
                .as(
                        read -> (read.hyperframe() << sequenceBits) | read.sequenceNumber(),
                        value -> new Count(value & mask, value >>> sequenceBits));
    }

    /** A count with a longer sequence number replaces the mandatory one. */
    private static int inForce(int mandatory, List<Ie<Integer>> longer, List<RawIe> extensions) {
        for (Ie<Integer> extension : longer) {
            Integer value = extension.findIn(extensions);
            if (value != null) {
                return value;
            }
        }
        return mandatory;
    }
}
