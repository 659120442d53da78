package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

/** TS 29.274 §7.2.22. */
public record ReleaseAccessBearersResponse(Cause cause) implements GtpcResponse {
    static final Layout<ReleaseAccessBearersResponse> LAYOUT =
            Layout.of(ReleaseAccessBearersResponse.class, mandatory(CAUSE, 0));
}
