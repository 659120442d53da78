package pecan.sgw;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.userplane.charging.Meter;
import pecan.userplane.counters.Snapshot;

/** A PDN connection. It owns its S5 TEID and its bearers, and gives them back in {@link #close}. */
final class Connection implements Context {
    private final Sgw sgw;
    private final UeContext ue;
    private final Apn apn;
    private final Teid teid;
    private final SequencedMap<Ebi, Bearer> bearers = new LinkedHashMap<>();
    private @Nullable TunnelEndpoint pgw;
    private @Nullable Ipv4Address address;
    private boolean borrowed;
    private boolean closed;

    /** The first bearer is the default one. */
    Connection(Sgw sgw, UeContext ue, CreateSessionRequest request) {
        this.sgw = sgw;
        this.ue = ue;
        apn = request.apn().networkIdentifier();
        teid = sgw.teids().allocate(this);
        Meter.Party party = new Meter.Party(ue.imsi(), request.msisdn(), apn);
        Meter.Whereabouts whereabouts = new Meter.Whereabouts(ue.mme().address(), request.location());
        request.bearers()
                .forEach(asked ->
                        bearers.computeIfAbsent(asked.ebi(), ebi -> new Bearer(sgw, this, asked, party, whereabouts)));
    }

    UeContext ue() {
        return ue;
    }

    @Nullable
    Ipv4Address address() {
        return address;
    }

    Fteid s5c() {
        return sgw.gtp().fteid(InterfaceType.S5C_SGW, teid);
    }

    Bearer defaultBearer() {
        return bearers.firstEntry().getValue();
    }

    Collection<Bearer> bearers() {
        return bearers.values();
    }

    @Nullable
    Bearer bearer(Ebi ebi) {
        return bearers.get(ebi);
    }

    boolean isClosed() {
        return closed;
    }

    void established(TunnelEndpoint pgwControl, @Nullable Ipv4Address ueAddress) {
        sgw.gtp().paths().move(pgw, pgwControl);
        pgw = pgwControl;
        address = ueAddress;
    }

    /** The connection exists, and its P-GW still sends to another S-GW. */
    void borrow(TunnelEndpoint pgwControl, @Nullable Ipv4Address ueAddress) {
        established(pgwControl, ueAddress);
        borrowed = true;
    }

    /** Has the P-GW send here, if it does not yet. */
    Step<Void> claim(@Nullable UserLocation location) {
        if (!borrowed) {
            return Step.done();
        }
        List<BearerToModify> tunnels = bearers.values().stream()
                .map(bearer -> new BearerToModify(bearer.ebi(), null, bearer.s5u()))
                .toList();
        return sgw.gtp()
                .request(requireNonNull(pgw), new ModifyBearerRequest(location, Indication.NONE, s5c(), tunnels))
                .map(Rejection::unlessAccepted)
                .thenDo(response -> {
                    borrowed = false;
                    for (BearerModified modified : response.bearers()) {
                        Bearer bearer = bearers.get(modified.ebi());
                        if (bearer != null) {
                            bearer.meter().identify(modified.chargingId());
                        }
                    }
                });
    }

    Teid pgwTeid() {
        return pgw == null ? Teid.ZERO : pgw.teid();
    }

    /** Asks the P-GW to end the connection too. Here it is gone whatever the P-GW says. */
    Step<Void> closeWithPgw(@Nullable UserLocation location) {
        TunnelEndpoint peer = pgw;
        if (peer == null) {
            close();
            return Step.done();
        }
        // The P-GW takes a deletion only from the S-GW that it sends to.
        return claim(location)
                .onFailure(failure -> Step.done())
                .then(() -> sgw.deleteAtPgw(peer, defaultBearer().ebi(), location))
                .always(this::close);
    }

    /** Ends a stale connection at once, and tells the P-GW without waiting for it. */
    void discard() {
        if (!borrowed) {
            closeWithPgw(null);
        }
        close(ClosingCause.ABNORMAL_RELEASE);
    }

    void close() {
        close(ClosingCause.NORMAL_RELEASE);
    }

    void close(ClosingCause cause) {
        if (!closed) {
            closed = true;
            bearers.values().forEach(bearer -> bearer.close(cause));
            sgw.teids().release(teid);
            sgw.gtp().paths().move(pgw, null);
            ue.remove(this);
        }
    }

    GatewayApi.Session state(Snapshot snapshot) {
        return new GatewayApi.Session(
                ue.imsi(),
                apn,
                address,
                ue.mme().address(),
                null,
                bearers.values().stream().map(bearer -> bearer.state(snapshot)).toList());
    }
}
