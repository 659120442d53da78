package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/**
 * What a gateway does when the last grant is used up, RFC 4006 §8.34. A restriction by filters, or a redirection to
 * anything but a URL, reads as the end of the service.
 *
 * @param url with {@link Action#REDIRECT} only
 */
public record FinalUnit(Action action, @Nullable String url) {
    public static final FinalUnit TERMINATE = new FinalUnit(Action.TERMINATE, null);

    private static final int URL = 2;

    /** Final-Unit-Action, in the order of their numbers from 0. */
    public enum Action {
        TERMINATE,
        REDIRECT
    }

    private record Server(int addressType, String address) {}

    private record Indication(int action, @Nullable Server server) {}

    static final AvpType<FinalUnit> AVP = ietf("Final-Unit-Indication", 430)
            .grouped(Layout.of(
                    Indication.class,
                    required(ietf("Final-Unit-Action", 449).number()),
                    optional(ietf("Redirect-Server", 434)
                            .grouped(Layout.of(
                                    Server.class,
                                    required(ietf("Redirect-Address-Type", 433).number()),
                                    required(
                                            ietf("Redirect-Server-Address", 435).text()))))))
            .map(FinalUnit::of, FinalUnit::indication);

    public static FinalUnit redirect(String url) {
        return new FinalUnit(Action.REDIRECT, url);
    }

    private static FinalUnit of(Indication indication) {
        Server server = indication.server();
        return indication.action() == Action.REDIRECT.ordinal() && server != null && server.addressType() == URL
                ? redirect(server.address())
                : TERMINATE;
    }

    private Indication indication() {
        return new Indication(action.ordinal(), url == null ? null : new Server(URL, url));
    }
}
