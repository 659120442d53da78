package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ESM_STATUS;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.3.15. */
public record EsmStatus(Ebi ebi, Pti pti, EsmCause cause) implements EsmMessage {
    static final Layout<EsmStatus> LAYOUT = layout(ESM_STATUS, EsmStatus.class, mandatory(EsmCause.CODING));
}
