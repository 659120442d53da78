package pecan.protocols.s1ap;

import static pecan.protocols.per.Alternative.unmodelled;
import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.UNREAD;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.ran.CommonTypes.KEY;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Containers.itemList;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.s1ap.Ies.S_TMSI;
import static pecan.protocols.s1ap.Ies.TAI;

import java.util.List;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Ie;
import pecan.protocols.security.NextHop;

/** The IEs of paging, handover and configuration transfer, each with its type. TS 36.413 §9.3.4. */
final class MobilityIes {
    enum CnDomain {
        PS,
        CS
    }

    enum HandoverType {
        INTRA_LTE,
        LTE_TO_UTRAN,
        LTE_TO_GERAN,
        UTRAN_TO_LTE,
        GERAN_TO_LTE,
        EPS_TO_5GS,
        FIVE_GS_TO_EPS
    }

    private record TaiItem(Tai tai) {}

    private static final int MOST_TAIS = 256;
    private static final Ie<Tai> TAI_ITEM =
            new Ie<>(IeId.TAI_ITEM, ieSequence(TaiItem.class, TAI.type()).as(TaiItem::tai, TaiItem::new));

    // Paging.
    static final Ie<Integer> UE_IDENTITY_INDEX_VALUE = new Ie<>(IeId.UE_IDENTITY_INDEX_VALUE, bits(10));
    static final Ie<STmsi> UE_PAGING_ID = new Ie<>(
            IeId.UE_PAGING_ID,
            extensibleChoice(2, List.of(when(_ -> true, S_TMSI.type()), unmodelled("paging by IMSI"))));
    static final Ie<CnDomain> CN_DOMAIN = new Ie<>(IeId.CN_DOMAIN, enumerated(CnDomain.values()));
    static final Ie<List<Tai>> TAI_LIST = new Ie<>(IeId.TAI_LIST, itemList(MOST_TAIS, TAI_ITEM, IGNORE));

    static final Ie<PagingEdrx> PAGING_EDRX_INFORMATION = new Ie<>(
            IeId.PAGING_EDRX_INFORMATION,
            ieSequence(PagingEdrx.class, extensibleIndex(14), optional(extensibleIndex(16))));

    // Handover.
    static final Ie<HandoverType> HANDOVER_TYPE =
            new Ie<>(IeId.HANDOVER_TYPE, enumerated(extensibleIndex(5), HandoverType.values()));
    static final Ie<HandoverTarget> TARGET_ID = new Ie<>(
            IeId.TARGET_ID,
            extensibleChoice(
                    3,
                    List.of(
                            when(_ -> true, HandoverTarget.TYPE),
                            unmodelled("a target RNC"),
                            unmodelled("a target GERAN cell"),
                            unmodelled("a target NG-RAN node"))));

    /** ENUMERATED { directPathAvailable, ... }: false is said by leaving the IE out. */
    static final Ie<Boolean> DIRECT_FORWARDING_PATH_AVAILABILITY = new Ie<>(
            IeId.DIRECT_FORWARDING_PATH_AVAILABILITY, extensibleIndex(1).as(index -> index == 0, _ -> 0));

    static final Ie<Octets> SOURCE_TO_TARGET_TRANSPARENT_CONTAINER =
            new Ie<>(IeId.SOURCE_TO_TARGET_TRANSPARENT_CONTAINER, OCTET_STRING);
    static final Ie<Octets> TARGET_TO_SOURCE_TRANSPARENT_CONTAINER =
            new Ie<>(IeId.TARGET_TO_SOURCE_TRANSPARENT_CONTAINER, OCTET_STRING);
    static final Ie<Octets> ENB_STATUS_TRANSFER_TRANSPARENT_CONTAINER =
            new Ie<>(IeId.ENB_STATUS_TRANSFER_TRANSPARENT_CONTAINER, UNREAD);
    static final Ie<NextHop> SECURITY_CONTEXT =
            new Ie<>(IeId.SECURITY_CONTEXT, ieSequence(NextHop.class, integer(0, 7), KEY));
    static final Ie<MmeUeId> SOURCE_MME_UE_S1AP_ID = new Ie<>(IeId.SOURCE_MME_UE_S1AP_ID, MmeUeId.TYPE);

    // Configuration transfer.
    static final Ie<Octets> SON_CONFIGURATION_TRANSFER_ECT = new Ie<>(IeId.SON_CONFIGURATION_TRANSFER_ECT, UNREAD);
    static final Ie<Octets> SON_CONFIGURATION_TRANSFER_MCT = new Ie<>(IeId.SON_CONFIGURATION_TRANSFER_MCT, UNREAD);

    private MobilityIes() {}
}
