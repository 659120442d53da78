package pecan.sgw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;

/** A UE at the S-GW. It lives as long as it has a PDN connection. */
final class UeContext implements Context {
    private final Sgw sgw;
    private final Imsi imsi;
    private final Teid teid;
    private final List<Connection> connections = new ArrayList<>(1);
    private final IdleDownlink downlink;
    private final IndirectForwarding forwarding;
    private final TunnelEndpoint creator;
    private TunnelEndpoint mme;
    private TunnelEndpoint formerMme;

    UeContext(Sgw sgw, Imsi imsi, TunnelEndpoint mme) {
        sgw.requireRoom();
        this.sgw = sgw;
        this.imsi = imsi;
        this.mme = mme;
        creator = mme;
        formerMme = mme;
        teid = sgw.teids().allocate(this);
        downlink = new IdleDownlink(sgw, this);
        forwarding = new IndirectForwarding(sgw, this);
        sgw.add(this);
        sgw.gtp().paths().move(null, mme);
    }

    Imsi imsi() {
        return imsi;
    }

    IdleDownlink downlink() {
        return downlink;
    }

    IndirectForwarding forwarding() {
        return forwarding;
    }

    Fteid s11() {
        return sgw.gtp().fteid(InterfaceType.S11_SGW, teid);
    }

    TunnelEndpoint mme() {
        return mme;
    }

    /** The MME's F-TEID in the first Create Session Request. */
    TunnelEndpoint creator() {
        return creator;
    }

    void moveTo(TunnelEndpoint newMme) {
        sgw.gtp().paths().move(mme, newMme);
        formerMme = newMme.address().equals(mme.address()) ? formerMme : mme;
        mme = newMme;
    }

    /** The MME that the UE has left still has forwarding tunnels to delete, and wants its own TEID in the answer. */
    Teid teidAt(Ipv4Address asking) {
        return (!asking.equals(mme.address()) && asking.equals(formerMme.address()) ? formerMme : mme).teid();
    }

    List<Connection> connections() {
        return List.copyOf(connections);
    }

    List<Bearer> bearers() {
        return connections.stream()
                .flatMap(connection -> connection.bearers().stream())
                .toList();
    }

    @Nullable
    Bearer bearer(Ebi ebi) {
        for (Connection connection : connections) {
            Bearer bearer = connection.bearer(ebi);
            if (bearer != null) {
                return bearer;
            }
        }
        return null;
    }

    /** Adds a PDN connection in place of any that has its default bearer's identity (TS 29.274 §7.2.1). */
    Connection open(CreateSessionRequest request) {
        Bearer stale = bearer(request.bearers().getFirst().ebi());
        Connection connection = new Connection(sgw, this, request);
        connections.add(connection);
        if (stale != null) {
            stale.connection().discard();
        }
        return connection;
    }

    /** For bearers that are gone here. The MME is asked until it answers, or uses one of their identities anew. */
    void deleteAtMme(DeleteBearerRequest request) {
        List<Ebi> named = request.linkedEbi() != null ? List.of(request.linkedEbi()) : request.ebis();
        sgw.gtp().insist().pursue(this::mme, request, () -> named.stream().allMatch(ebi -> bearer(ebi) == null));
    }

    void remove(Connection connection) {
        connections.remove(connection);
        if (connections.isEmpty()) {
            sgw.teids().release(teid);
            downlink.end();
            forwarding.closeAll();
            sgw.remove(this);
            sgw.gtp().paths().move(mme, null);
        }
    }

    @Override
    public Imsi subscriber() {
        return imsi;
    }

    @Override
    public String toString() {
        return "IMSI " + imsi;
    }
}
