package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.IMSI;
import static pecan.protocols.gtpc.IeTypes.RAT_TYPE;
import static pecan.protocols.gtpc.IeTypes.ULI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;

/** TS 29.274 §7.3.14: tells the P-GW of a move that it asked to hear of, when no other message does. */
public record ChangeNotificationRequest(
        @Nullable Imsi imsi,
        RatType ratType,
        @Nullable UserLocation location,
        @Nullable Ebi linkedEbi) implements GtpcRequest<ChangeNotificationResponse> {
    static final Layout<ChangeNotificationRequest> LAYOUT = Layout.of(
            ChangeNotificationRequest.class,
            optional(IMSI, 0),
            mandatory(RAT_TYPE, 0),
            optional(ULI, 0),
            optional(EBI, 0));

    @Override
    public Class<ChangeNotificationResponse> responseType() {
        return ChangeNotificationResponse.class;
    }
}
