package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_NAME;
import static pecan.protocols.s1ap.Ies.SUPPORTED_TAS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Tai;
import pecan.protocols.ran.Layout;

/** An eNB replaces its name or its tracking areas. What is null or empty stays as it was. TS 36.413 §9.1.8.7. */
public record EnbConfigurationUpdate(@Nullable String enbName, List<Tai> tais) implements S1apMessage {
    static final Layout<EnbConfigurationUpdate> LAYOUT = layout(
                    EnbConfigurationUpdate.class,
                    optional(ENB_NAME, IGNORE),
                    optional(SUPPORTED_TAS, REJECT).orElse(List.of()))
            .unused(
                    IeId.CSG_ID_LIST,
                    IeId.DEFAULT_PAGING_DRX,
                    IeId.NB_IOT_DEFAULT_PAGING_DRX,
                    IeId.CONNECTED_EN_GNB_TO_ADD_LIST,
                    IeId.CONNECTED_EN_GNB_TO_REMOVE_LIST);
}
