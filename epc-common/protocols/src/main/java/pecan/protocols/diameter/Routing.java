package pecan.protocols.diameter;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_STATE_ID;
import static pecan.protocols.diameter.BaseAvps.PROXY_INFO;

import java.util.ArrayList;
import java.util.List;

/** What agents read in a message and add to it, whatever its application (RFC 6733 §6.1.9 and §6.7). */
public final class Routing {
    private static final AvpType<String> ROUTE_RECORD =
            ietf("Route-Record", 282).text();
    private static final AvpType<String> PROXY_HOST = ietf("Proxy-Host", 280).text();
    private static final AvpType<String> PROXY_STATE = ietf("Proxy-State", 33).text();

    private Routing() {}

    /** The nodes that a request has left, but for the last. */
    public static List<String> routeRecords(DiameterPdu request) {
        return ROUTE_RECORD.readAll(request.avps());
    }

    public static DiameterPdu withRouteRecord(DiameterPdu request, String lastHop) {
        return plus(request, ROUTE_RECORD.avp(lastHop));
    }

    public static DiameterPdu withOriginState(DiameterPdu request, int stateId) {
        return plus(request, ORIGIN_STATE_ID.avp(stateId));
    }

    public static DiameterPdu withProxyInfo(DiameterPdu request, String proxy, String state) {
        return plus(request, PROXY_INFO.avp(List.of(PROXY_HOST.avp(proxy), PROXY_STATE.avp(state))));
    }

    /** §6.2.2: a proxy takes its own Proxy-Info out of the answer, where it is the last. */
    public static DiameterPdu withoutProxyInfo(DiameterPdu answer, String proxy) {
        List<Avp> infos = PROXY_INFO.all(answer.avps());
        try {
            if (infos.isEmpty()
                    || !PROXY_HOST.readAll(infos.getLast().members()).contains(proxy)) {
                return answer;
            }
        } catch (DiameterException notOurs) {
            return answer;
        }
        List<Avp> rest = new ArrayList<>(answer.avps());
        rest.remove(rest.lastIndexOf(infos.getLast()));
        return answer.with(answer.flags(), rest);
    }

    /** An earlier answer, for a duplicate of its request that may have come by another way (§6.2). */
    public static DiameterPdu answerAgain(DiameterPdu answer, DiameterPdu duplicate) {
        List<Avp> avps = new ArrayList<>(answer.avps());
        avps.removeIf(PROXY_INFO::matches);
        avps.addAll(PROXY_INFO.all(duplicate.avps()));
        return duplicate.with(answer.flags(), avps);
    }

    private static DiameterPdu plus(DiameterPdu pdu, Avp last) {
        List<Avp> avps = new ArrayList<>(pdu.avps());
        avps.add(last);
        return pdu.with(pdu.flags(), avps);
    }
}
