package pecan.protocols.diameter;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An answer that says where to send the request instead, RFC 6733 §6.1.8. */
public record Redirect(List<DiameterUri> hosts, Usage usage, Duration cacheTime) {
    /** Which later requests go the same way (§6.13), in the order of their numbers from 0. */
    public enum Usage {
        DONT_CACHE,
        ALL_SESSION,
        ALL_REALM,
        REALM_AND_APPLICATION,
        ALL_APPLICATION,
        ALL_HOST,
        ALL_USER
    }

    private static final Layout<Redirect> LAYOUT = Layout.of(
            Redirect.class,
            repeated(ietf("Redirect-Host", 292).text().map(DiameterUri::read, DiameterUri::toString)),
            optional(ietf("Redirect-Host-Usage", 261).enumerated(Usage.class, 0))
                    .absentWhen(Usage.DONT_CACHE),
            optional(ietf("Redirect-Max-Cache-Time", 262)
                            .number()
                            .map(seconds -> Duration.ofSeconds(Integer.toUnsignedLong(seconds)), time ->
                                    (int) time.toSeconds()))
                    .absentWhen(Duration.ZERO));

    /** Empty if the answer's AVPs name no host that can be used. */
    public static Optional<Redirect> of(DiameterPdu answer) {
        try {
            return Optional.of(LAYOUT.read(answer.avps())).filter(redirect -> !redirect.hosts.isEmpty());
        } catch (DiameterException unreadable) {
            return Optional.empty();
        }
    }

    public DiameterPdu answerTo(DiameterPdu request, String originHost, String originRealm) {
        List<Avp> body = new ArrayList<>();
        BaseAvps.RESULT.write(Result.REDIRECT_INDICATION, body);
        LAYOUT.write(this, body);
        return Diameter.reply(request, Result.REDIRECT_INDICATION, body, originHost, originRealm);
    }
}
