package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.PDN_CONNECTIVITY_REJECT;
import static pecan.protocols.nas.ie.Codings.PCO;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.3.19. */
public record PdnConnectivityReject(
        Ebi ebi, Pti pti, EsmCause cause, @Nullable Octets pco) implements EsmMessage {
    static final Layout<PdnConnectivityReject> LAYOUT = layout(
            PDN_CONNECTIVITY_REJECT, PdnConnectivityReject.class, mandatory(EsmCause.CODING), optional(0x27, PCO));

    public PdnConnectivityReject(Pti pti, EsmCause cause) {
        this(Ebi.NONE, pti, cause, null);
    }
}
