package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.s1.S1Connection;
import pecan.mme.security.NasChannel;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerReject;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Kind;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** UE-requested PDN connectivity, TS 23.401 §5.10.2. */
public final class PdnConnect extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(PdnConnect.class);

    private final PdnConnectivityRequest request;
    private @Nullable Step<PdnRequest.Offer> creation;

    private boolean enbHasBearer;

    /** The eNB is handing the UE over. The UE asks again when its timer runs out, so it gets no reject. */
    private static final class Moving extends Failure {
        Moving() {
            super("a handover is under way");
        }
    }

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
        S1Connection connection = ue.connection();
        Bearer bearer = offer.pdn().defaultBearer();
        Step<List<ErabSetUp>> setUp =
                mme.s1().await(connection.inbox().next(ErabSetupResponse.class)).map(this::admitted);
        Consumer<Octets> first = nas -> connection.send(new ErabSetupRequest(
                connection.mmeUeId(), connection.enbUeId(), ue.sessions().ueAmbr(), List.of(bearer.toSetUp(nas))));
        Step<Void> accepted = ue.nas()
                .request(
                        offer.activation(),
                        first,
                        ue.nas().inbox().either(ActivateDefaultBearerAccept.class, ActivateDefaultBearerReject.class),
                        mme.timers().t3485(),
                        NasChannel.EMM_SENDS)
                .thenDo(answer -> {
                    if (answer instanceof ActivateDefaultBearerReject reject) {
                        throw new Failure("it refused the bearer: " + reject.cause());
                    }
                });
        return Step.all(List.of(setUp, accepted))
                .then(() -> ue.sessions().modifyBearers(setUp.result()))
                .thenDo(() -> LOG.info(
                        "{}: connected to {} with {}",
                        ue,
                        offer.pdn().apn(),
                        offer.pdn().address()));
    }

    private List<ErabSetUp> admitted(ErabSetupResponse response) {
        enbHasBearer = !response.setUp().isEmpty();
        if (enbHasBearer) {
            return response.setUp();
        }
        Cause cause =
                response.failed().stream().findFirst().map(ErabCause::cause).orElse(Cause.RADIO_NETWORK_UNSPECIFIED);
        if (cause == Cause.X2_HANDOVER_TRIGGERED || cause == Cause.S1_INTRA_SYSTEM_HANDOVER_TRIGGERED) {
            throw new Moving();
        }
        throw new Refusal(EsmCause.INSUFFICIENT_RESOURCES, "its eNB refused the bearer: " + Names.of(cause));
    }

    /** The session goes, so that a new request finds nothing in its way. */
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
        if (ue.isConnected() && !enbHasBearer && !isInterruption(failure) && !(failure instanceof Moving)) {
            ue.nas()
                    .send(new PdnConnectivityReject(
                            request.pti(),
                            requireNonNullElse(Refusal.of(failure).esmCause(), EsmCause.NETWORK_FAILURE)));
        }
    }
}
