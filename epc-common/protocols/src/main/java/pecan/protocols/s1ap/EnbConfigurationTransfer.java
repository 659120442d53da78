package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.MobilityIes.SON_CONFIGURATION_TRANSFER_ECT;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** An eNB sends another an encoded {@link SonTransfer} by way of the MME, TS 36.413 §9.1.16. */
public record EnbConfigurationTransfer(@Nullable Octets son) implements S1apMessage {
    static final Layout<EnbConfigurationTransfer> LAYOUT = layout(
                    EnbConfigurationTransfer.class, optional(SON_CONFIGURATION_TRANSFER_ECT, IGNORE))
            .unused(IeId.EN_DC_SON_CONFIGURATION_TRANSFER_ECT, IeId.INTERSYSTEM_SON_CONFIGURATION_TRANSFER_ECT);
}
