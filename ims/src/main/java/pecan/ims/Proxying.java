package pecan.ims;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Syntax;
import pecan.protocols.sip.Terminal;
import pecan.runtime.sip.SipRefusal;

/** What a proxy changes in the messages that it passes on, RFC 3261 §16.6 and §16.7. */
final class Proxying {
    private static final String HOPS = "Max-Forwards";
    private static final String ROUTE = "Route";

    private Proxying() {}

    /** Throws for a request that has come too far. */
    static void requireHops(SipRequest request) {
        if (hopsOf(request) == 0) {
            throw new SipRefusal(Status.TOO_MANY_HOPS, "Max-Forwards is 0");
        }
    }

    /** For a request that has passed {@link #requireHops}. Only this server tells a UE that it may ask for a bearer. */
    static SipRequest onward(SipRequest request, SipPorts ports) {
        Headers headers = request.headers().without(Terminal.AUTHORISATION).withTop(HOPS, hopsOf(request) - 1);
        while (isOwn(headers.first(ROUTE), ports)) {
            headers = headers.withoutTop(ROUTE);
        }
        return request.with(headers);
    }

    static SipResponse onward(SipResponse response) {
        return response.with(response.headers().withoutTop("Via").without(Terminal.AUTHORISATION));
    }

    /** Each party knows this server by the address on its own side, RFC 5658. */
    static SipRequest recorded(SipRequest invite, Endpoint towardsCaller, Endpoint towardsCallee) {
        Headers headers = invite.headers();
        for (Endpoint own : new LinkedHashSet<>(List.of(towardsCaller, towardsCallee))) {
            headers = headers.onTop("Record-Route", "<" + SipUri.of("", own) + ";lr>");
        }
        return invite.with(headers);
    }

    private static boolean isOwn(@Nullable String route, SipPorts ports) {
        try {
            return route != null && ports.isOwn(Address.parse(route).target().host());
        } catch (MalformedException anothers) {
            return false;
        }
    }

    private static long hopsOf(SipRequest request) {
        String hops = request.headers().first(HOPS);
        return hops == null ? SipRequest.MOST_HOPS : Syntax.number(hops, 255, HOPS);
    }
}
