package pecan.sgw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.PgwRestartNotification;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.gtp.Rejection;

/** What the S-GW does when an MME or a P-GW has restarted or fallen silent, TS 23.007 §14.1A and §17.1A. */
final class Restoration {
    private final Sgw sgw;

    Restoration(Sgw sgw) {
        this.sgw = sgw;
    }

    void peerLost(Ipv4Address peer) {
        sgw.env()
                .pace(
                        sgw.connections()
                                .filter(connection ->
                                        connection.ue().mme().address().equals(peer))
                                .toList(),
                        connection -> {
                            // The UE may have gone to another MME meanwhile.
                            if (!connection.isClosed()
                                    && connection.ue().mme().address().equals(peer)) {
                                connection.discard();
                            }
                        });
        sgw.connections()
                .filter(connection -> connection.isEstablished()
                        && !connection.isBorrowed()
                        && connection.pgw().address().equals(peer))
                .collect(Collectors.groupingBy(
                        connection -> connection.ue().mme().address(), LinkedHashMap::new, Collectors.toList()))
                .forEach((mme, connections) -> pgwLost(peer, mme, connections));
    }

    /** An MME that does not take the one notification is told of each connection. */
    private void pgwLost(Ipv4Address pgw, Ipv4Address mme, List<Connection> connections) {
        sgw.gtp()
                .request(
                        new TunnelEndpoint(mme, Teid.ZERO),
                        new PgwRestartNotification(pgw, sgw.gtp().address()))
                .map(Rejection::unlessAccepted)
                .whenEnded(
                        taken -> sgw.env()
                                .pace(connections, connection -> connection.close(ClosingCause.ABNORMAL_RELEASE)),
                        untaken -> sgw.env().pace(connections, this::endAtMme));
    }

    private void endAtMme(Connection connection) {
        if (!connection.isClosed()) {
            connection.endAtMme(connection.defaultBearer());
        }
    }
}
