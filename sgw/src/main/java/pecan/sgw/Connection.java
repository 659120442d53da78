package pecan.sgw;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChangeReporting;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.SessionCheck;
import pecan.runtime.step.Step;
import pecan.runtime.step.Turns;
import pecan.userplane.charging.Meter;
import pecan.userplane.counters.Snapshot;

/** A PDN connection. It owns its S5 TEID and its bearers, and gives them back in {@link #close}. */
final class Connection implements Context, SessionCheck.Subject {
    private final Sgw sgw;
    private final UeContext ue;
    private final Apn apn;
    private final Teid teid;
    private final SequencedMap<Ebi, Bearer> bearers = LinkedHashMap.newLinkedHashMap(1);
    private final Meter.Party party;
    private final Turns updates = new Turns();
    private @Nullable TunnelEndpoint pgw;
    private @Nullable UeAddress address;
    private @Nullable UserLocation location;
    private @Nullable BitRates ambr;

    private ChangeReporting reporting = ChangeReporting.STOP;
    private boolean borrowed;
    private boolean closed;

    /** The first bearer is the default one. */
    Connection(Sgw sgw, UeContext ue, CreateSessionRequest request) {
        this.sgw = sgw;
        this.ue = ue;
        apn = Shared.of(request.apn().networkIdentifier());
        teid = sgw.teids().allocate(this);
        party = new Meter.Party(ue.imsi(), request.msisdn(), apn);
        location = request.location();
        setAmbr(request.ambr());
        request.bearers()
                .forEach(asked -> bearers.computeIfAbsent(asked.ebi(), ebi -> new Bearer(sgw, this, ebi, asked.qos())));
    }

    Meter.Party party() {
        return party;
    }

    Meter.Whereabouts whereabouts() {
        return new Meter.Whereabouts(ue.mme().address(), location);
    }

    /** Those of these bearers that it has, but for its default one. */
    List<Bearer> dedicated(List<Ebi> ebis) {
        return bearers.values().stream()
                .skip(1)
                .filter(bearer -> ebis.contains(bearer.ebi()))
                .toList();
    }

    /** A dedicated bearer that already has the identity is one whose end this S-GW has missed. */
    void add(Ebi ebi, Bearer bearer) {
        Bearer stale = ue.bearer(ebi);
        if (stale != null && stale.equals(stale.connection().defaultBearer())) {
            throw new Rejection(Cause.INVALID_REPLY_FROM_REMOTE_PEER, "bearer " + ebi + " is a default bearer");
        }
        if (stale != null) {
            stale.connection().remove(stale);
        }
        bearer.identify(ebi);
        bearers.put(ebi, bearer);
    }

    void remove(Bearer dedicated) {
        if (bearers.remove(dedicated.ebi(), dedicated)) {
            dedicated.close(ClosingCause.NORMAL_RELEASE);
        }
    }

    /** Null leaves it as it is. */
    void setAmbr(@Nullable BitRates agreed) {
        ambr = agreed == null ? ambr : Shared.of(agreed);
    }

    /** Update Bearer Requests go to the MME one at a time, so that a check never takes back a change of the APN-AMBR. */
    Step<UpdateBearerResponse> updateInTurn(Supplier<Step<UpdateBearerResponse>> request) {
        return updates.take(request);
    }

    @Override
    public List<Ebi> bearersToCheck() {
        return isEstablished() && !closed ? List.copyOf(bearers.keySet()) : List.of();
    }

    @Override
    public Step<UpdateBearerResponse> askAbout(List<BearerToUpdate> unchanged) {
        return updateInTurn(() -> sgw.gtp().request(ue.mme(), new UpdateBearerRequest(unchanged, null, ambr, null)));
    }

    /** The P-GW is not told, since its session may live on through another S-GW. */
    @Override
    public void drop(Ebi unknown) {
        if (unknown.equals(defaultBearer().ebi())) {
            close(ClosingCause.ABNORMAL_RELEASE);
        } else {
            remove(requireNonNull(bearer(unknown)));
        }
    }

    /** Null leaves it as it is. */
    void setReporting(@Nullable ChangeReporting action) {
        reporting = requireNonNullElse(action, reporting);
    }

    /** Notes where the UE is. Says whether that is news that the P-GW has asked for. */
    boolean locate(@Nullable UserLocation now) {
        boolean news = now != null
                && reporting != ChangeReporting.STOP
                && (location == null || reporting.covers(location, now));
        location = now == null ? location : now;
        bearers.values().forEach(bearer -> bearer.meter().move(ue.mme().address(), now));
        return news;
    }

    /** Passes a move on to the P-GW. Nothing waits for its answer, unless it has yet to send here. */
    Step<Void> moved(@Nullable UserLocation now) {
        if (locate(now) && !borrowed) {
            sgw.gtp().request(pgw(), new ModifyBearerRequest(now, Indication.NONE, null, List.of()));
        }
        return claim(now);
    }

    /** Only its P-GW's answer to a claim can tell whether a restart has ended such a connection. */
    boolean isBorrowed() {
        return borrowed;
    }

    boolean isEstablished() {
        return pgw != null;
    }

    /** The P-GW's end of S5. Fails the step that asks for it before the P-GW has answered. */
    TunnelEndpoint pgw() {
        if (pgw == null) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "the P-GW has not accepted the connection yet");
        }
        return pgw;
    }

    UeContext ue() {
        return ue;
    }

    @Nullable
    UeAddress address() {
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

    void established(TunnelEndpoint pgwControl, @Nullable UeAddress ueAddress) {
        sgw.gtp().paths().move(pgw, pgwControl);
        pgw = pgwControl;
        address = ueAddress;
    }

    /** The connection exists, and its P-GW still sends to another S-GW. */
    void borrow(TunnelEndpoint pgwControl, @Nullable UeAddress ueAddress) {
        established(pgwControl, ueAddress);
        borrowed = true;
    }

    /** Has the P-GW send here, if it does not yet. */
    Step<Void> claim(@Nullable UserLocation now) {
        if (!borrowed) {
            return Step.done();
        }
        return sgw.gtp()
                .request(pgw(), claimRequest(now))
                .map(Rejection::unlessAccepted)
                .thenDo(response -> {
                    borrowed = false;
                    setReporting(response.reporting());
                    for (BearerModified modified : response.bearers()) {
                        Bearer bearer = bearers.get(modified.ebi());
                        if (bearer != null && modified.cause().is(Cause.CONTEXT_NOT_FOUND)) {
                            endAtMme(bearer);
                        } else if (bearer != null) {
                            bearer.meter().identify(modified.chargingId());
                        }
                    }
                });
    }

    private ModifyBearerRequest claimRequest(@Nullable UserLocation now) {
        List<BearerToModify> tunnels = bearers.values().stream()
                .map(bearer -> new BearerToModify(bearer.ebi(), null, bearer.s5u()))
                .toList();
        return new ModifyBearerRequest(now, Indication.NONE, s5c(), tunnels);
    }

    Teid pgwTeid() {
        return pgw == null ? Teid.ZERO : pgw.teid();
    }

    /** Asks the P-GW to end the connection too. Here it is gone whatever the P-GW says. */
    Step<Void> closeWithPgw(@Nullable UserLocation now) {
        defaultBearer().startToEnd();
        TunnelEndpoint peer = pgw;
        if (peer == null) {
            close();
            return Step.done();
        }
        // The P-GW takes a deletion only from the S-GW that it sends to.
        Ebi ebi = defaultBearer().ebi();
        ModifyBearerRequest claim = claimRequest(now);
        return claim(now)
                .then(() -> sgw.deleteAtPgw(peer, ebi, now))
                .onFailure(unclaimed -> {
                    sgw.gtp().insist().end(peer, claim, () -> sgw.deleteAtPgw(peer, ebi, now));
                    return Step.done();
                })
                .always(this::close);
    }

    /** Ends a bearer that the P-GW does not have, and with the default one the connection. */
    void endAtMme(Bearer bearer) {
        if (bearer.equals(defaultBearer())) {
            close(ClosingCause.ABNORMAL_RELEASE);
            ue.deleteAtMme(new DeleteBearerRequest(bearer.ebi(), List.of(), null));
        } else {
            remove(bearer);
            ue.deleteAtMme(new DeleteBearerRequest(null, List.of(bearer.ebi()), null));
        }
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
                address == null ? null : address.routed(),
                ue.mme().address(),
                null,
                bearers.values().stream().map(bearer -> bearer.state(snapshot)).toList());
    }

    @Override
    public String toString() {
        return "IMSI " + ue.imsi() + " on " + apn;
    }

    @Override
    public Imsi subscriber() {
        return ue.imsi();
    }
}
