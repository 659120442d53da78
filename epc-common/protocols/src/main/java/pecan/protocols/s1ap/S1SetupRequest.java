package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.DEFAULT_PAGING_DRX;
import static pecan.protocols.s1ap.Ies.ENB_NAME;
import static pecan.protocols.s1ap.Ies.GLOBAL_ENB_ID;
import static pecan.protocols.s1ap.Ies.SUPPORTED_TAS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ran.Layout;

/** An eNB introduces itself and its tracking areas, TS 36.413 §9.1.8.4. */
public record S1SetupRequest(GlobalEnbId enb, @Nullable String enbName, List<Tai> tais, PagingDrx pagingDrx)
        implements S1apMessage {
    static final Layout<S1SetupRequest> LAYOUT = layout(
                    S1SetupRequest.class,
                    mandatory(GLOBAL_ENB_ID, REJECT),
                    optional(ENB_NAME, IGNORE),
                    mandatory(SUPPORTED_TAS, REJECT),
                    mandatory(DEFAULT_PAGING_DRX, IGNORE).orElse(PagingDrx.V128))
            .unused(
                    IeId.CSG_ID_LIST,
                    IeId.UE_RETENTION_INFORMATION,
                    IeId.NB_IOT_DEFAULT_PAGING_DRX,
                    IeId.CONNECTED_EN_GNB_LIST);
}
