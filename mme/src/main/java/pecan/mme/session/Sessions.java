package pecan.mme.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChangeNotificationRequest;
import pecan.protocols.gtpc.DeleteBearerCommand;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.PdnContext;
import pecan.protocols.gtpc.RatType;
import pecan.protocols.gtpc.ReleaseAccessBearersRequest;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.BitRates;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One UE's PDN connections, kept in step with its S-GW. */
public final class Sessions {
    private static final int DELETION_ATTEMPTS = 40;

    private final UeContext ue;
    private final List<Pdn> pdns = new ArrayList<>(1);
    private final S11Tunnel s11;
    private final ResourceRequests requests;
    private final BearerIdentities identities = new BearerIdentities();

    /** They are still another MME's, so this one must not delete them. */
    private boolean borrowed;
    /** The S-GW still has the other MME's F-TEID. */
    private boolean unannounced;

    /** This MME has tried to give the S-GW its own. */
    private boolean approached;

    public Sessions(UeContext ue) {
        this.ue = ue;
        s11 = new S11Tunnel(ue, () -> !pdns.isEmpty());
        requests = new ResourceRequests(ue);
    }

    public ResourceRequests requests() {
        return requests;
    }

    public List<Pdn> pdns() {
        return Collections.unmodifiableList(pdns);
    }

    public Optional<Pdn> pdn(Ebi defaultBearer) {
        return pdns.stream()
                .filter(pdn -> pdn.defaultBearer().ebi().equals(defaultBearer))
                .findFirst();
    }

    public Optional<Pdn> pdn(Apn apn) {
        return pdns.stream().filter(pdn -> pdn.apn().equals(apn)).findFirst();
    }

    Optional<Pdn> pdnWith(Ebi bearer) {
        return pdns.stream().filter(pdn -> pdn.ebis().contains(bearer)).findFirst();
    }

    public List<Bearer> bearers() {
        return pdns.stream().flatMap(pdn -> pdn.bearers().stream()).toList();
    }

    public List<Ebi> ebis() {
        return bearers().stream().map(Bearer::ebi).toList();
    }

    /** The S-GW's end of the S11 tunnel. Fails the step that asks for it if there is none. */
    public TunnelEndpoint sgw() {
        TunnelEndpoint sgw = s11.sgw();
        if (sgw == null) {
            throw new Failure("it has no S-GW");
        }
        return sgw;
    }

    public boolean hasSgw() {
        return s11.sgw() != null;
    }

    public boolean isServedBy(Ipv4Address sgw) {
        TunnelEndpoint own = s11.sgw();
        return own != null && own.address().equals(sgw);
    }

    /** TS 23.401 §4.7.3: the sum of the APN-AMBRs, up to the subscribed value. */
    public BitRates ueAmbr() {
        return ueAmbrWith(null, BitRates.ZERO);
    }

    /** What it will be when one connection has another APN-AMBR. */
    BitRates ueAmbrWith(@Nullable Pdn changing, BitRates ambr) {
        return pdns.stream()
                .map(pdn -> pdn.equals(changing) ? ambr : pdn.ambr())
                .reduce(BitRates.ZERO, BitRates::plus)
                .min(ue.hss().ambr());
    }

    /** Ends once no S11 request runs or waits, so that the S-GW has what is here. */
    public Step<Void> atRest() {
        return s11.whenIdle();
    }

    /** Tells the S-GW where the eNB wants these bearers' packets, and that it has a new MME if it does. */
    public Step<Void> modifyBearers(List<ErabSetUp> erabs) {
        return s11.inTurn(() -> {
            Fteid sender = unannounced ? s11.local() : null;
            approached = true;
            List<Pdn> changed = pdns.stream()
                    .filter(pdn -> sender != null || pdn.defaultBearer().downlinkIn(erabs) != null)
                    .toList();
            if (changed.isEmpty() && !erabs.isEmpty()) {
                throw new Failure("the eNB has set up none of its default bearers");
            }
            pdns.stream().filter(pdn -> !changed.contains(pdn)).forEach(this::reportLocation);
            return Step.all(changed.stream()
                            .map(pdn -> modify(pdn, erabs, sender))
                            .toList())
                    .thenDo(() -> unannounced = false)
                    .onFailure(this::notModified);
        });
    }

    /** Tells each P-GW that has asked for it where the UE is now, if that is news. */
    public Step<Void> reportLocation() {
        return s11.inTurn(() -> Step.done().thenDo(() -> pdns.forEach(this::reportLocation)));
    }

    /** The procedure that has asked may have been aborted meanwhile, and a UE without its sessions must not stay. */
    private Step<Void> notModified(Failure failure) {
        if (Rejection.causeOf(failure).is(Cause.CONTEXT_NOT_FOUND)
                || Rejection.causeOf(failure).is(Cause.INVALID_PEER)) {
            detachSoon("its S-GW has lost its bearers");
        }
        return Step.failed(failure);
    }

    /** A UE cannot be attached without a PDN connection, and two deletions can each think that they leave one. */
    private void remove(Pdn pdn) {
        pdns.remove(pdn);
        if (pdns.isEmpty() && ue.isRegistered()) {
            detachSoon("its last PDN connection has ended");
        }
    }

    private void detachSoon(String reason) {
        ue.mme().env().schedule(Duration.ZERO, () -> {
            if (ue.isRegistered()) {
                ue.agenda().start(NetworkDetach.explicit(ue, true, reason));
            }
        });
    }

    /** Has the S-GW forget the eNB, if it knows one. This step does not fail. */
    public Step<Void> releaseAccessBearers() {
        return s11.inTurn(() -> {
            if (bearers().stream().allMatch(bearer -> bearer.enb() == null)) {
                return Step.done();
            }
            bearers().forEach(bearer -> bearer.setEnb(null));
            return s11.inform(s11.sgw(), new ReleaseAccessBearersRequest());
        });
    }

    /** This step does not fail: the connections are gone here whatever the S-GW says. */
    public Step<Void> delete(Predicate<Pdn> which) {
        return s11.inTurn(() -> Step.inTurn(pdns.stream().filter(which).toList(), pdn -> {
            remove(pdn);
            return borrowed ? Step.done() : end(pdn);
        }));
    }

    public Step<Void> deleteAll() {
        return delete(pdn -> true);
    }

    /** Deletes each connection whose default bearer is not among these, and each dedicated bearer that is not. */
    public Step<Void> keepOnly(Collection<Ebi> alive) {
        return delete(pdn -> !alive.contains(pdn.defaultBearer().ebi()))
                .thenDo(() -> release(bearer -> !alive.contains(bearer.ebi())));
    }

    /** Drops the dedicated bearers that are meant, and has their P-GWs delete them (TS 23.401 §5.4.4.2). */
    public void release(Predicate<Bearer> which) {
        for (Pdn pdn : pdns) {
            List<Ebi> ebis = pdn.removeDedicated(which);
            if (!ebis.isEmpty()) {
                Runnable free = identities.hold(ebis);
                commandDeletion(pdn, ebis, DELETION_ATTEMPTS).always(free);
            }
        }
    }

    /** A command that the gateways have not heard is made again, and so is one that may have overtaken the bearer. */
    private Step<Void> commandDeletion(Pdn pdn, List<Ebi> ebis, int attempts) {
        return command(new DeleteBearerCommand(ebis, ue.location())).onFailure(failure -> {
            Cause cause = Rejection.causeOf(failure);
            boolean unheard = cause.is(Cause.REMOTE_PEER_NOT_RESPONDING);
            if (attempts == 1 || !pdns.contains(pdn) || !(unheard || cause.is(Cause.CONTEXT_NOT_FOUND))) {
                return Step.failed(failure);
            }
            return unheard
                    ? commandDeletion(pdn, ebis, attempts - 1)
                    : ue.mme()
                            .env()
                            .pause(ue.mme().config().gtp().patience())
                            .then(() -> commandDeletion(pdn, ebis, attempts == DELETION_ATTEMPTS ? attempts - 1 : 1));
        });
    }

    /** Sends it after the requests before it. It takes no turn itself, since what it triggers may need one. */
    Step<Void> command(GtpcCommand command) {
        return s11.inTurn(Step::done).then(() -> ue.mme().gtp().command(sgw(), command, null));
    }

    /** Drops a connection that the gateways are ending by themselves. */
    public void forget(Pdn pdn) {
        remove(pdn);
        s11.closeIfUnneeded();
    }

    /** Takes the connections that another MME has described. They stay that MME's until they are claimed. */
    public void borrow(List<PdnContext> contexts, TunnelEndpoint sgw) {
        borrowed = true;
        unannounced = true;
        pdns.addAll(contexts.stream().map(Pdn::of).toList());
        s11.setSgw(sgw);
        s11.local();
    }

    public void claim() {
        borrowed = false;
    }

    /** The connections are another MME's now. If that has chosen another S-GW, the old one is this MME's to clear. */
    public void handOver(boolean sgwChanged) {
        if (sgwChanged) {
            leaveSgw();
        }
        pdns.clear();
        s11.closeIfUnneeded();
    }

    /** The two ends of its S11 tunnel. */
    public List<Object> identifiers() {
        return s11.ends();
    }

    public List<MmeApi.Pdn> state() {
        return pdns.stream().map(Pdn::state).toList();
    }

    S11Tunnel s11() {
        return s11;
    }

    /** A new S-GW has the connections, and knows this MME. */
    void movedTo(TunnelEndpoint sgw, Teid local) { // One that this MME has never used is the other MME's to clear.
        if (!unannounced || approached) {
            leaveSgw();
        }
        s11.setLocal(local);
        unannounced = false;
        s11.setSgw(sgw);
    }

    private Step<?> modify(Pdn pdn, List<ErabSetUp> erabs, @Nullable Fteid sender) {
        List<BearerToModify> changes = new ArrayList<>();
        for (Bearer bearer : pdn.bearers()) {
            Fteid downlink = bearer.downlinkIn(erabs);
            bearer.setEnb(downlink == null ? bearer.enb() : downlink.endpoint());
            changes.add(new BearerToModify(bearer.ebi(), downlink, null));
        }
        pdn.locate(ue.location());
        return s11.request(new ModifyBearerRequest(ue.location(), Indication.NONE, sender, changes))
                .thenDo(response -> BearerDeactivation.unknownToSgw(
                        ue,
                        response.bearers().stream()
                                .filter(bearer -> bearer.cause().is(Cause.CONTEXT_NOT_FOUND))
                                .map(BearerModified::ebi)
                                .toList()));
    }

    /** TS 23.401 §5.9.2: for a move that no other message tells of. */
    private void reportLocation(Pdn pdn) {
        if (pdn.locate(ue.location())) {
            s11.inform(
                    s11.sgw(),
                    new ChangeNotificationRequest(
                            ue.imsi(),
                            RatType.EUTRAN,
                            ue.location(),
                            pdn.defaultBearer().ebi()));
        }
    }

    private Step<Void> end(Pdn pdn) {
        TunnelEndpoint sgw = s11.sgw();
        Ebi ebi = pdn.defaultBearer().ebi();
        if (!unannounced || sgw == null) {
            return deleteAtSgw(sgw, ebi);
        }
        Step<Void> ended = announce(sgw, List.of(pdn))
                .then(known -> known
                        ? deleteAtSgw(sgw, ebi)
                        : Step.done().thenDo(() -> SgwRelocation.endStranded(ue, pdn, sgw.address())));
        return ue.mme()
                .env()
                .within(ue.mme().config().gtp().patience(), "its S-GW is silent", ended.shielded())
                .onFailure(failure -> Step.done());
    }

    /** An S-GW takes a deletion only from the MME that it knows. Says whether it has any of the connections. */
    private Step<Boolean> announce(TunnelEndpoint sgw, List<Pdn> which) {
        List<BearerToModify> bearers = which.stream()
                .map(pdn -> new BearerToModify(pdn.defaultBearer().ebi(), null, null))
                .toList();
        return ue.mme()
                .gtp()
                .insist()
                .pursue(() -> sgw, new ModifyBearerRequest(null, Indication.NONE, s11.local(), bearers), () -> true)
                .map(response -> !response.cause().is(Cause.CONTEXT_NOT_FOUND));
    }

    /** Has the present S-GW end its part, once the last packets have passed. */
    private void leaveSgw() {
        TunnelEndpoint old = s11.sgw();
        Step<Boolean> known = unannounced && old != null ? announce(old, pdns) : Step.of(true);
        known.always(() -> ue.leftovers().releaseLater(() -> s11.vacate(old)));
    }

    Step<Void> deleteAtSgw(@Nullable TunnelEndpoint sgw, Ebi defaultBearer) {
        if (sgw == null) {
            return Step.done();
        }

        return ue.mme()
                .gtp()
                .insist()
                .end(
                        sgw,
                        new DeleteSessionRequest(defaultBearer, ue.location(), Indication.of(Indication.Flag.OI)),
                        identities.hold(List.of(defaultBearer)));
    }

    Ebi freeEbi() {
        return identities.freeBeside(ebis());
    }

    BearerIdentities identities() {
        return identities;
    }

    void add(Pdn pdn) {
        pdns.add(pdn);
    }

    /** Whether so many of its requests wait for the S-GW that the UE must not cause more. */
    public boolean isBehind() {
        return s11.isBehind();
    }
}
