package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.MobilityIes.SON_CONFIGURATION_TRANSFER_MCT;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The MME delivers another eNB's encoded {@link SonTransfer}, TS 36.413 §9.1.17. */
public record MmeConfigurationTransfer(@Nullable Octets son) implements S1apMessage {
    static final Layout<MmeConfigurationTransfer> LAYOUT = layout(
                    MmeConfigurationTransfer.class, optional(SON_CONFIGURATION_TRANSFER_MCT, IGNORE))
            .unused(IeId.EN_DC_SON_CONFIGURATION_TRANSFER_MCT, IeId.INTERSYSTEM_SON_CONFIGURATION_TRANSFER_MCT);
}
