package pecan.protocols.x2ap;

import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
import static pecan.protocols.ran.Containers.itemList;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.x2ap.Shapes.sole;

import java.util.List;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Ie;

/** What the lists of E-RABs share. */
final class ErabTypes {
    private static final int MOST_E_RABS = 256;

    static final PerType<TunnelEndpoint> GTP_TUNNEL_ENDPOINT = sole(TunnelEndpoint.class, TUNNEL_ENDPOINT);

    private ErabTypes() {}

    static <T> PerType<List<T>> list(IeId item, PerType<T> type) {
        return itemList(MOST_E_RABS, new Ie<>(item, type), IGNORE);
    }
}
