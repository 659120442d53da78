package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.longInteger;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.KEY;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.CommonTypes.TAC;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.x2ap.Shapes.skipped;
import static pecan.protocols.x2ap.Shapes.unusedSequence;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Unsigned;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.QosTypes;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.security.Key;

/**
 * What the target eNB needs to serve a UE, TS 36.423 §9.1.1.1. {@code mmeUeId} is the MME UE S1AP ID, unsigned, and
 * {@code rrc} a HandoverPreparationInformation.
 */
public record X2UeContext(
        @Unsigned int mmeUeId,
        SecurityCapabilities securityCapabilities,
        Key kenbStar,
        int chainingCount,
        BitRates ueAmbr,
        List<X2Erab> erabs,
        Octets rrc) {
    /** Tracking areas or location areas, whose codes are alike. */
    private static final PerType<?> FORBIDDEN_AREAS =
            sequenceOf(size(1, 16), unusedSequence(skipped(PLMN), skipped(sequenceOf(size(1, 4096), TAC))));

    private static final PerType<?> HANDOVER_RESTRICTION_LIST = unusedSequence(
            skipped(PLMN),
            ignored(sequenceOf(size(1, 15), PLMN)),
            ignored(FORBIDDEN_AREAS),
            ignored(FORBIDDEN_AREAS),
            ignored(extensibleIndex(4))); // forbidden RATs
    private static final PerType<?> LOCATION_REPORTING =
            unusedSequence(skipped(extensibleIndex(1)), skipped(extensibleIndex(1)));

    static final PerType<X2UeContext> TYPE = sequence(
            X2UeContext.class,
            longInteger(0, 0xffff_ffffL).as(Long::intValue, Integer::toUnsignedLong),
            SecurityCapabilities.TYPE,
            group(KEY, integer(0, 7), ignored(extensions()), ELLIPSIS),
            QosTypes.aggregateMaximum(
                    IeId.EXTENDED_UE_AGGREGATE_MAXIMUM_BIT_RATE_DOWNLINK,
                    IeId.EXTENDED_UE_AGGREGATE_MAXIMUM_BIT_RATE_UPLINK),
            ignored(integer(1, 256)), // subscriber profile id
            X2Erab.LIST,
            OCTET_STRING,
            ignored(HANDOVER_RESTRICTION_LIST),
            ignored(LOCATION_REPORTING),
            ignored(extensions(IeId.UE_RADIO_CAPABILITY_ID)),
            ELLIPSIS);

    /** Leaves the RRC container out: it may hold a KeNB* for each cell that is prepared for re-establishment. */
    @Override
    public String toString() {
        return "MME UE S1AP ID " + Integer.toUnsignedString(mmeUeId) + ", NCC " + chainingCount + ", " + erabs;
    }
}
