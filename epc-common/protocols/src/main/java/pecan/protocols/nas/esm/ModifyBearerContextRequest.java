package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.MODIFY_BEARER_REQUEST;
import static pecan.protocols.nas.ie.Codings.TFT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.extended;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.ApnAmbr;
import pecan.protocols.nas.ie.EpsQos;
import pecan.protocols.nas.ie.ExtendedApnAmbr;
import pecan.protocols.nas.ie.ExtendedEpsQos;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;

/** Modify EPS Bearer Context Request, TS 24.301 §8.3.18. What is null stays as it is. */
public record ModifyBearerContextRequest(
        Ebi ebi,
        Pti pti,
        @Nullable FlowQos qos,
        @Nullable Octets tft,
        @Nullable BitRates apnAmbr) implements EsmMessage {
    static final Layout<ModifyBearerContextRequest> LAYOUT = layout(
            MODIFY_BEARER_REQUEST,
            ModifyBearerContextRequest.class,
            extended(0x5B, EpsQos.CODING, 0x5C, ExtendedEpsQos.EXTENSION),
            optional(0x36, TFT),
            extended(0x5E, ApnAmbr.CODING, 0x5F, ExtendedApnAmbr.EXTENSION));
}
