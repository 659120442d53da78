package pecan.protocols.diameter;

import static pecan.protocols.diameter.BaseAvps.DESTINATION_HOST;
import static pecan.protocols.diameter.BaseAvps.DESTINATION_REALM;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_HOST;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_REALM;
import static pecan.protocols.diameter.BaseAvps.SESSION_ID;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import org.jspecify.annotations.Nullable;

/** The AVPs that route a request, which the message records leave out. Messages between neighbours have only an origin. */
public record Envelope(
        @Nullable String sessionId,
        String originHost,
        String originRealm,
        @Nullable String destinationHost,
        @Nullable String destinationRealm) {
    static final Layout<Envelope> LAYOUT = Layout.of(
            Envelope.class,
            optional(SESSION_ID),
            required(ORIGIN_HOST),
            required(ORIGIN_REALM),
            optional(DESTINATION_HOST),
            optional(DESTINATION_REALM));

    public Envelope(String originHost, String originRealm) {
        this(null, originHost, originRealm, null, null);
    }

    /** Throws {@link DiameterException} if the origin is missing. */
    public static Envelope of(DiameterPdu pdu) {
        return LAYOUT.read(pdu.avps());
    }
}
