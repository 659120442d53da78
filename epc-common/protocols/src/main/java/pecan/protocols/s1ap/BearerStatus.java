package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;

/**
 * Where a bearer's PDCP stands at a handover: the COUNT of the first missing uplink SDU, and the one to give the next
 * new downlink SDU. A COUNT is a 20-bit HFN above a 12-bit sequence number. TS 36.413 §9.2.1.31.
 */
public record BearerStatus(Ebi ebi, int uplinkCount, int downlinkCount) {
    private record Count(int sequenceNumber, int hyperframe) {}

    private static final PerType<Integer> COUNT = ieSequence(Count.class, integer(0, 4095), integer(0, 1_048_575))
            .as(
                    count -> count.hyperframe << 12 | count.sequenceNumber,
                    count -> new Count(count & 0xfff, count >>> 12));

    static final PerType<BearerStatus> TYPE =
            ieSequence(BearerStatus.class, E_RAB_ID, COUNT, COUNT, ignored(bitString(size(4096))));
}
