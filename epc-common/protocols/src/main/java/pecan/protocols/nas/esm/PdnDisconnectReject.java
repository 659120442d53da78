package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.PDN_DISCONNECT_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.21. */
public record PdnDisconnectReject(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<PdnDisconnectReject> LAYOUT =
            layout(PDN_DISCONNECT_REJECT, PdnDisconnectReject.class, mandatory(EsmCause.CODING));
}
