package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.ReleaseAccessBearersRequest;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.qos.BitRates;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * One UE's PDN connections, and its S11 tunnel.
 *
 * <p>S11 requests go one at a time, and each runs to its end even if the procedure that asked for it is aborted. So a
 * retransmission never undoes a later request, and a session that is created too late is there to be deleted.
 */
public final class Sessions {
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private final UeContext ue;
    private final List<Pdn> pdns = new ArrayList<>(1);
    private @Nullable Teid teid;
    private @Nullable TunnelEndpoint sgw;
    private Step<Void> queue = Step.done();

    public Sessions(UeContext ue) {
        this.ue = ue;
    }

    public List<Pdn> pdns() {
        return Collections.unmodifiableList(pdns);
    }

    public List<Bearer> bearers() {
        return pdns.stream().flatMap(pdn -> pdn.bearers().stream()).toList();
    }

    /** TS 23.401 §4.7.3: the sum of the APN-AMBRs, up to the subscribed value. */
    public BitRates ueAmbr() {
        return pdns.stream()
                .map(Pdn::ambr)
                .reduce(BitRates.ZERO, BitRates::plus)
                .min(ue.subscription().ambr());
    }

    /** Tells the S-GW where the eNB wants each bearer's packets. */
    public Step<Void> modifyBearers(List<ErabSetUp> erabs) {
        return inTurn(() -> {
            List<BearerToModify> changes = new ArrayList<>();
            for (Bearer bearer : bearers()) {
                erabs.stream()
                        .filter(erab -> erab.ebi().equals(bearer.ebi()))
                        .findFirst()
                        .ifPresent(erab -> {
                            bearer.setEnb(erab.downlink());
                            changes.add(new BearerToModify(
                                    bearer.ebi(), new Fteid(InterfaceType.S1U_ENB, erab.downlink()), null));
                        });
            }
            if (changes.isEmpty()) {
                throw new Failure("the eNB has set up none of its bearers");
            }
            return request(new ModifyBearerRequest(changes))
                    .map(Rejection::unlessAccepted)
                    .ignoreValue();
        });
    }

    /** Has the S-GW forget the eNB, if it knows one. This step does not fail. */
    public Step<Void> releaseAccessBearers() {
        return inTurn(() -> {
            if (bearers().stream().allMatch(bearer -> bearer.enb() == null)) {
                return Step.done();
            }
            bearers().forEach(bearer -> bearer.setEnb(null));
            return regardless(request(new ReleaseAccessBearersRequest()));
        });
    }

    /** This step does not fail: the connections are gone here whatever the S-GW says. */
    public Step<Void> deleteAll() {
        return inTurn(() -> Step.inTurn(List.copyOf(pdns), this::deleteNow));
    }

    public List<MmeApi.Pdn> state() {
        return pdns.stream().map(Pdn::state).toList();
    }

    /** Sends the Create Session Request that is made for our F-TEID and a free bearer identity. */
    Step<CreateSessionResponse> create(BiFunction<Fteid, Ebi, CreateSessionRequest> make) {
        return inTurn(() -> {
            Services mme = ue.mme();
            if (teid == null) {
                teid = mme.teids().allocate(ue);
            }
            CreateSessionRequest request = make.apply(mme.gtp().fteid(InterfaceType.S11_MME, teid), freeEbi());
            TunnelEndpoint to = requireNonNullElse(
                    sgw, new TunnelEndpoint(mme.config().sgw().address(), Teid.ZERO));
            return mme.gtp()
                    .request(to, request, late -> undo(request, to, late))
                    .map(Rejection::unlessAccepted)
                    .then(response -> adopt(request, response).map(done -> response));
        });
    }

    /** Deletes a session that was accepted too late, unless a new one has taken its bearer identity in that tunnel. */
    private void undo(CreateSessionRequest request, TunnelEndpoint asked, CreateSessionResponse late) {
        TunnelEndpoint owner = late.sender() == null ? asked : late.sender().endpoint();
        Ebi ebi = request.bearers().getFirst().ebi();
        inTurn(() -> owner.equals(sgw)
                        && bearers().stream().anyMatch(bearer -> bearer.ebi().equals(ebi))
                ? Step.done()
                : regardless(ue.mme()
                        .gtp()
                        .request(owner, new DeleteSessionRequest(ebi, null, Indication.of(Indication.Flag.OI)))));
    }

    private Step<Void> adopt(CreateSessionRequest request, CreateSessionResponse response) {
        if (response.sender() != null) {
            setSgw(response.sender().endpoint());
        }
        BearerToCreate asked = request.bearers().getFirst();
        BearerCreated created = response.bearers().stream()
                .filter(bearer -> bearer.ebi().equals(asked.ebi()))
                .findFirst()
                .orElse(null);
        if (sgw == null || created == null || created.s1uSgw() == null || response.paa() == null) {
            return deleteAtSgw(asked.ebi())
                    .then(() -> Step.failed(
                            new Failure("the S-GW's Create Session Response lacks a tunnel or an address")));
        }
        Bearer bearer = new Bearer(
                asked.ebi(),
                requireNonNullElse(created.qos(), asked.qos()),
                created.s1uSgw().endpoint());
        pdns.add(new Pdn(
                request.apn(),
                response.paa().ipv4(),
                requireNonNullElse(response.ambr(), request.ambr()),
                List.of(bearer)));
        return Step.done();
    }

    private Step<Void> deleteNow(Pdn pdn) {
        pdns.remove(pdn);
        return deleteAtSgw(pdn.defaultBearer().ebi());
    }

    private Step<Void> deleteAtSgw(Ebi defaultBearer) {
        return regardless(
                request(new DeleteSessionRequest(defaultBearer, ue.location(), Indication.of(Indication.Flag.OI))));
    }

    private Ebi freeEbi() {
        List<Ebi> taken = bearers().stream().map(Bearer::ebi).toList();
        return IntStream.rangeClosed(Ebi.FIRST.value(), Ebi.LAST.value())
                .mapToObj(Ebi::new)
                .filter(ebi -> !taken.contains(ebi))
                .findFirst()
                .orElseThrow(() -> new Refusal(EsmCause.MAXIMUM_BEARERS_REACHED, "it has no free bearer identity"));
    }

    private <R extends GtpcResponse> Step<R> request(GtpcRequest<R> request) {
        return sgw == null
                ? Step.failed(new Failure("it has no S-GW"))
                : ue.mme().gtp().request(sgw, request);
    }

    private Step<Void> regardless(Step<?> request) {
        return request.ignoreValue().onFailure(failure -> {
            LOG.warn("{}: {}", ue, failure.reason());
            return Step.done();
        });
    }

    private <T> Step<T> inTurn(Supplier<Step<T>> work) {
        Step<Void> before = queue;
        Step<Void> after = new Step<>();
        queue = after;
        return before.then(work)
                .always(() -> {
                    if (pdns.isEmpty()) {
                        closeTunnel();
                    }
                    after.succeed(null);
                })
                .shielded();
    }

    private void closeTunnel() {
        setSgw(null);
        if (teid != null) {
            ue.mme().teids().release(teid);
            teid = null;
        }
    }

    private void setSgw(@Nullable TunnelEndpoint endpoint) {
        ue.mme().gtp().paths().move(sgw, endpoint);
        sgw = endpoint;
    }
}
