package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ESM_INFORMATION_REQUEST;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.13. */
public record EsmInformationRequest(Ebi ebi, Pti pti) implements EsmMessage {
    static final Layout<EsmInformationRequest> LAYOUT = layout(ESM_INFORMATION_REQUEST, EsmInformationRequest.class);
}
