package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.fixed;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.MobilityIes.CN_DOMAIN;
import static pecan.protocols.s1ap.MobilityIes.CnDomain.PS;
import static pecan.protocols.s1ap.MobilityIes.PAGING_EDRX_INFORMATION;
import static pecan.protocols.s1ap.MobilityIes.TAI_LIST;
import static pecan.protocols.s1ap.MobilityIes.UE_IDENTITY_INDEX_VALUE;
import static pecan.protocols.s1ap.MobilityIes.UE_PAGING_ID;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ran.Layout;

/** The MME calls an idle UE in these tracking areas. The index is its IMSI modulo 1024. TS 36.413 §9.1.6. */
public record Paging(
        int identityIndex,
        STmsi sTmsi,
        List<Tai> tais,
        @Nullable PagingEdrx edrx) implements S1apMessage {
    static final Layout<Paging> LAYOUT = layout(
                    Paging.class,
                    mandatory(UE_IDENTITY_INDEX_VALUE, IGNORE),
                    mandatory(UE_PAGING_ID, IGNORE),
                    fixed(CN_DOMAIN, IGNORE, PS),
                    mandatory(TAI_LIST, IGNORE),
                    optional(PAGING_EDRX_INFORMATION, IGNORE))
            .unused(
                    IeId.PAGING_DRX,
                    IeId.CSG_ID_LIST,
                    IeId.PAGING_PRIORITY,
                    IeId.UE_RADIO_CAPABILITY_FOR_PAGING,
                    IeId.ASSISTANCE_DATA_FOR_PAGING,
                    IeId.EXTENDED_UE_IDENTITY_INDEX_VALUE,
                    IeId.NB_IOT_PAGING_EDRX_INFORMATION,
                    IeId.NB_IOT_UE_IDENTITY_INDEX_VALUE,
                    IeId.ENHANCED_COVERAGE_RESTRICTED,
                    IeId.CE_MODE_B_RESTRICTED,
                    IeId.DATA_SIZE,
                    IeId.WUS_ASSISTANCE_INFORMATION,
                    IeId.NB_IOT_PAGING_DRX,
                    IeId.PAGING_CAUSE);
}
