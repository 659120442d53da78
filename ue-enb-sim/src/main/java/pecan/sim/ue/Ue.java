package pecan.sim.ue;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Guti;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;

/** A UE: what its user can do with it, and its answers to what the network starts. */
public final class Ue {
    private static final Logger LOG = LoggerFactory.getLogger(Ue.class);
    private static final Duration T3417 = ofSeconds(5);
    private static final Duration T3421 = ofSeconds(15);
    private static final Duration T3440 = ofSeconds(10);
    private static final Duration T300 = ofSeconds(2);

    /** After these a UE deletes its GUTI and keys, TS 24.301 §5.5.1.2.5 and §5.6.1.5. */
    private static final Set<EmmCause> FORGET_IDENTITY = Set.of(
            EmmCause.ILLEGAL_UE,
            EmmCause.ILLEGAL_ME,
            EmmCause.EPS_SERVICES_NOT_ALLOWED,
            EmmCause.EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED,
            EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED,
            EmmCause.PLMN_NOT_ALLOWED,
            EmmCause.TRACKING_AREA_NOT_ALLOWED,
            EmmCause.NO_SUITABLE_CELLS);

    private final Environment env;
    private final Air air;
    private final UeProfile profile;
    private final UeSecurity security;
    private final Registration registration;
    private final UeIp ip = new UeIp(this);
    private final Inbox<NasMessage> inbox = new Inbox<>();
    private Supplier<Step<Void>> attachAgain = Step::done;
    private Step<Void> serviceRequest = Step.done();
    private UnaryOperator<Octets> interceptor = UnaryOperator.identity();
    private @Nullable Cell cell;
    private @Nullable RrcConnection connection;

    public Ue(Environment env, Air air, UeProfile profile) {
        this.env = env;
        this.air = air;
        this.profile = profile;
        security = new UeSecurity(profile);
        registration = new Registration(profile.guti());
    }

    public UeProfile profile() {
        return profile;
    }

    public Registration registration() {
        return registration;
    }

    public UeIp ip() {
        return ip;
    }

    public boolean isConnected() {
        return connection != null;
    }

    /** The UE's end of its radio link, while it has one. */
    public @Nullable RadioEnd radio() {
        return connection == null ? null : connection.radio();
    }

    public @Nullable NasSecurityContext nasSecurity() {
        return security.context();
    }

    public @Nullable AccessKeys accessKeys() {
        return connection == null ? null : connection.keys();
    }

    public Cell cell() {
        return requireNonNull(cell);
    }

    /** Attaches afresh, as after being switched on. Fails with {@link Rejected} if the network refuses. */
    public Step<Void> attach(Cell where, AttachType type, PdnOptions options) {
        loseCoverage();
        cell = where;
        air.listen(where);
        attachAgain = () -> {
            registration.detached();
            return new UeAttach(this, type, options).run();
        };
        return attachAgain.get();
    }

    /** TS 24.301 §5.5.2.2. The step ends when the network has released the connection. */
    public Step<Void> detach(boolean switchOff) {
        Supplier<NasMessage> request = () -> new DetachRequest(DetachType.EPS, switchOff, security.ksi(), identity());
        return Step.start(() -> connection == null
                        ? open(EstablishmentCause.MO_SIGNALLING, request)
                        : Step.done().thenDo(() -> send(request.get())))
                .thenDo(() -> {
                    registration.detached();
                    inbox.failAll(new Cancelled("the UE is detaching"));
                })
                .then(() -> switchOff
                        ? Step.done()
                        : env.within(
                                        T3421,
                                        "the network did not answer the Detach Request",
                                        inbox.next(DetachAccept.class))
                                .ignoreValue())
                .then(this::awaitRelease);
    }

    /** TS 24.301 §5.6.1. The step ends once the UE has its radio bearers; at once if it already does. */
    public Step<Void> requestService() {
        if (connection != null && serviceRequest.hasEnded()) {
            return connection.bearersReady();
        }
        if (serviceRequest.hasEnded()) {
            serviceRequest = env.within(
                            T3417,
                            "the network did not answer the Service Request",
                            connect(EstablishmentCause.MO_DATA).then(first -> {
                                RrcConnection opened = requireNonNull(connection);
                                Octets request = interceptor.apply(security.serviceRequest());
                                env.tap()
                                        .send(
                                                Signal.UE,
                                                Signal.MME,
                                                Signal.Protocol.NAS,
                                                List.of(NasSignals.SERVICE_REQUEST),
                                                null,
                                                () -> first.accept(request));
                                Step<Void> outcome = opened.bearersReady();
                                Step<Void> rejection = inbox.next(ServiceReject.class)
                                        .thenDo(reject -> outcome.fail(serviceRejected(reject.cause())));
                                return outcome.always(() -> rejection.cancel("the request has ended"));
                            }))
                    .recover(Timeout.class, timeout -> {
                        loseCoverage();
                        return Step.failed(timeout);
                    });
        }
        return serviceRequest.shielded();
    }

    /** Ends the RRC connection without a word, as going out of range does. */
    public void loseCoverage() {
        if (connection != null) {
            connection.close();
        }
    }

    /** Ends once the network has released the connection, or else T3440 has (§5.3.1.2). */
    public Step<Void> awaitRelease() {
        RrcConnection awaited = connection;
        return awaited == null ? Step.done() : awaited.ended().always(env.schedule(T3440, awaited::close)::cancel);
    }

    /** Sends any octets as a NAS message, to see what the network makes of them. */
    public Step<Void> sendRaw(Octets nas) {
        return connection == null
                ? connect(EstablishmentCause.MO_SIGNALLING).thenDo(first -> first.accept(nas))
                : Step.of(connection).thenDo(open -> open.sendNas(nas));
    }

    /** Has each NAS message pass through someone who may record or change it, after the UE has protected it. */
    public void intercept(UnaryOperator<Octets> onTheAir) {
        interceptor = onTheAir;
    }

    Environment env() {
        return env;
    }

    UeSecurity security() {
        return security;
    }

    Inbox<NasMessage> inbox() {
        return inbox;
    }

    MobileIdentity identity() {
        Guti guti = registration.guti();
        return guti == null ? MobileIdentity.of(profile.imsi()) : MobileIdentity.of(guti);
    }

    /** Opens an RRC connection with its first NAS message. */
    Step<Void> open(EstablishmentCause cause, Supplier<? extends NasMessage> initial) {
        return connect(cause).thenDo(first -> {
            NasMessage message = initial.get();
            Octets octets = interceptor.apply(security.protectInitial(message));
            NasSignals.send(env.tap(), Signal.UE, Signal.MME, message, () -> first.accept(octets));
        });
    }

    void send(NasMessage message) {
        RrcConnection open = connection;
        if (open != null) {
            Octets octets = interceptor.apply(security.protect(message));
            NasSignals.send(env.tap(), Signal.UE, Signal.MME, message, () -> open.sendNas(octets));
        }
    }

    void sendPacket(Ebi bearer, Octets packet) {
        if (connection != null) {
            connection.sendPacket(bearer, packet);
        }
    }

    void completeAttach(Ebi bearer) {
        send(new AttachComplete(Nas.encode(new ActivateDefaultBearerAccept(bearer, Pti.NONE))));
    }

    void rejectedWith(EmmCause cause) {
        registration.detached();
        if (FORGET_IDENTITY.contains(cause)) {
            registration.forgetIdentity();
            security.forgetKeys();
        }
    }

    void connectionEnded(RrcConnection ended, Failure reason) {
        if (ended.equals(connection)) {
            connection = null;
            inbox.failAll(reason);
        }
    }

    void nasReceived(Octets octets) {
        NasMessage message;
        try {
            message = security.open(octets);
        } catch (NasException e) {
            LOG.debug("UE {}: {}", profile.imsi(), e.getMessage());
            return;
        }
        if (message != null && !inbox.offer(message)) {
            answer(message);
        }
    }

    private void answer(NasMessage message) {
        switch (message) {
            case IdentityRequest(IdentityType type) ->
                send(new IdentityResponse(
                        switch (type) {
                            case IMSI -> MobileIdentity.of(profile.imsi());
                            case IMEISV -> MobileIdentity.of(profile.imeisv());
                            default -> MobileIdentity.NONE;
                        }));
            case AuthenticationRequest request ->
                send(security.answer(request, cell().tai().plmn()));
            case AuthenticationReject _ -> {
                rejectedWith(EmmCause.ILLEGAL_UE);
                inbox.failAll(new Rejected("Authentication Reject", null, null));
            }
            case SecurityModeCommand command -> send(security.complete(command));
            case SecurityModeReject own -> send(own);
            // The network has not had the Attach Complete.
            case AttachAccept _
            when registration.isAttached() ->
                completeAttach(registration.pdns().getFirst().defaultBearer());
            case EmmInformation information -> registration.inform(information);
            case NetworkDetachRequest request -> detachedByNetwork(request);
            default -> LOG.debug("UE {}: {} is not expected now", profile.imsi(), message.name());
        }
    }

    /** §5.5.2.3.2. */
    private void detachedByNetwork(NetworkDetachRequest request) {
        boolean wasAttached = registration.isAttached();
        send(new DetachAccept());
        rejectedWith(requireNonNullElse(request.cause(), EmmCause.IMPLICITLY_DETACHED));
        if (wasAttached && request.type() == NetworkDetachType.REATTACH_REQUIRED) {
            awaitRelease().then(attachAgain);
        }
    }

    /** §5.6.1.5. */
    private Rejected serviceRejected(EmmCause cause) {
        rejectedWith(cause);
        if (cause.equals(EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED) || cause.equals(EmmCause.IMPLICITLY_DETACHED)) {
            awaitRelease().then(attachAgain);
        }
        return new Rejected("Service Reject", cause, null);
    }

    /** A UE that is registered in the cell's tracking area gives its S-TMSI, and any other its MME (§5.3.1.1). */
    private Step<Consumer<Octets>> connect(EstablishmentCause cause) {
        Guti guti = registration.guti();
        boolean atHome = guti != null && registration.covers(cell().tai());
        RrcConnection opening = new RrcConnection(this, air.access(cell()));
        connection = opening;
        RrcConnectionRequest request = guti != null && atHome
                ? new RrcConnectionRequest(guti.sTmsi(), cause)
                : new RrcConnectionRequest(env.random().nextLong(), cause);
        return env.within(
                        T300,
                        "the eNB did not answer",
                        opening.establish(request, guti == null || atHome ? null : guti.mme()))
                .onFailure(failure -> {
                    opening.close();
                    return Step.failed(failure);
                });
    }
}
