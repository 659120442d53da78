package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.BaseAvps.USER_NAME;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.cx.CxAvps.PUBLIC_IDENTITY;
import static pecan.protocols.diameter.cx.CxAvps.SERVER_NAME;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.octets.Octets;

/**
 * TS 29.229 §6.1.7: an S-CSCF asks for one challenge.
 *
 * @param resynchronisation the RAND that the card refused, and then its AUTS
 */
public record MultimediaAuthRequest(
        String user,
        String publicIdentity,
        String serverName,
        Scheme scheme,
        @Nullable Octets resynchronisation) implements DiameterRequest<MultimediaAuthAnswer> {
    /** SIP-Authentication-Scheme, §6.3.9. */
    public enum Scheme {
        AKA("Digest-AKAv1-MD5"),
        DIGEST("SIP Digest"),
        /** Leaves the choice to the HSS. */
        UNKNOWN("Unknown"),
        /** Stands for every scheme that is not listed here. */
        OTHER("Other");

        static final AvpType<Scheme> AVP = CxAvps.SCHEME.map(Scheme::named, scheme -> scheme.title);

        private final String title;

        Scheme(String title) {
            this.title = title;
        }

        private static Scheme named(String title) {
            return Stream.of(values())
                    .filter(scheme -> scheme.title.equalsIgnoreCase(title))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final int RAND_AND_AUTS_LENGTH = 30;

    private static final Layout<MultimediaAuthRequest> LAYOUT = Layout.of(
                    MultimediaAuthRequest.class,
                    required(USER_NAME),
                    required(PUBLIC_IDENTITY),
                    required(SERVER_NAME).behind(CxAvps.ONE_AUTH_ITEM),
                    optional(Scheme.AVP).orElse(Scheme.UNKNOWN),
                    optional(CxAvps.SIP_AUTHORIZATION.octets(RAND_AND_AUTS_LENGTH, RAND_AND_AUTS_LENGTH)))
            .groupingLast(2, CxAvps.AUTH_DATA_ITEM);

    public static final Command<MultimediaAuthAnswer> COMMAND = new Command<>(
            Application.CX,
            303,
            LAYOUT,
            MultimediaAuthAnswer.LAYOUT,
            MultimediaAuthAnswer::failed,
            MultimediaAuthRequest::identities);

    @Override
    public Command<MultimediaAuthAnswer> command() {
        return COMMAND;
    }

    private static List<Avp> identities(List<Avp> request) {
        return Stream.concat(USER_NAME.first(request).stream(), PUBLIC_IDENTITY.first(request).stream())
                .toList();
    }
}
