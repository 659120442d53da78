package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.PDN_DISCONNECT_REQUEST;
import static pecan.protocols.nas.ie.Codings.LINKED_EBI;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.22. The linked bearer is the default bearer of the PDN connection that is to end. */
public record PdnDisconnectRequest(Ebi ebi, Pti pti, Ebi linkedEbi) implements EsmMessage {
    static final Layout<PdnDisconnectRequest> LAYOUT =
            layout(PDN_DISCONNECT_REQUEST, PdnDisconnectRequest.class, mandatory(LINKED_EBI), spareHalfOctet());
}
