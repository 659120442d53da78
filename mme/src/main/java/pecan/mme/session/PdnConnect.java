package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.security.NasChannel;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerReject;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** UE-requested PDN connectivity, TS 23.401 §5.10.2. */
public final class PdnConnect extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(PdnConnect.class);

    private final PdnConnectivityRequest request;
    private @Nullable Step<PdnRequest.Offer> creation;

    private boolean enbHasBearer;

    public PdnConnect(UeContext ue, PdnConnectivityRequest request) {
        super(Kind.TRANSACTION, ue);
        this.request = request;
    }

    public boolean isRepeatedBy(PdnConnectivityRequest other) {
        return other.equals(request);
    }

    @Override
    protected Step<Void> run() {
        ue.requireRegistered();
        if (!ue.hasUserPlane()) {
            throw new Refusal(EsmCause.MESSAGE_NOT_COMPATIBLE, "it has not asked for service");
        }
        creation = new PdnRequest(ue, request).createSession();
        return creation.shielded().then(this::activate);
    }

    private Step<Void> activate(PdnRequest.Offer offer) {
        Bearer bearer = offer.pdn().defaultBearer();
        RadioAccess radio = new RadioAccess(ue);
        Step<ErabSetUp> setUp = radio.awaitSetUp(() -> enbHasBearer = true);
        Step<Void> accepted = ue.nas()
                .request(
                        offer.activation(),
                        nas -> radio.setUp(bearer, nas),
                        ue.nas().inbox().either(ActivateDefaultBearerAccept.class, ActivateDefaultBearerReject.class),
                        mme.timers().t3485(),
                        NasChannel.EMM_SENDS)
                .thenDo(answer -> {
                    if (answer instanceof ActivateDefaultBearerReject reject) {
                        throw new Failure("it refused the bearer: " + reject.cause());
                    }
                });
        return Step.all(List.of(setUp, accepted))
                .then(() -> ue.sessions().modifyBearers(List.of(setUp.result())))
                .thenDo(() -> LOG.info(
                        "{}: connected to {} with {}",
                        ue,
                        offer.pdn().apn(),
                        offer.pdn().address().routed()));
    }

    /** The session goes, so that a new request finds nothing in its way. During a handover the UE gets no reject, and asks again when its timer runs out. */
    @Override
    protected void giveUp(Failure failure) {
        LOG.info(
                "{}: no connection to {}, {}",
                ue,
                Objects.toString(request.apn(), "its default APN"),
                failure.reason());
        if (creation != null) {
            creation.thenDo(offer -> {
                if (enbHasBearer && !isInterruption(failure)) {
                    PdnDisconnect.forMme(ue, offer.pdn());
                } else {
                    ue.sessions().delete(offer.pdn()::equals);
                }
            });
        }
        if (ue.isConnected() && !enbHasBearer && !isInterruption(failure) && !(failure instanceof RadioAccess.Moving)) {
            ue.nas()
                    .send(new PdnConnectivityReject(
                            request.pti(),
                            requireNonNullElse(Refusal.of(failure).esmCause(), EsmCause.NETWORK_FAILURE)));
        }
    }
}
