package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EUTRAN_CONTAINER;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;

/** TS 29.274 §7.3.10: carries S1AP's eNB Status Transfer Transparent Container to the target MME. */
public record ForwardAccessContextNotification(@Nullable Octets container)
        implements GtpcRequest<ForwardAccessContextAcknowledge> {
    static final Layout<ForwardAccessContextNotification> LAYOUT =
            Layout.of(ForwardAccessContextNotification.class, optional(EUTRAN_CONTAINER, 0));

    @Override
    public Class<ForwardAccessContextAcknowledge> responseType() {
        return ForwardAccessContextAcknowledge.class;
    }
}
