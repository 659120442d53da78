package pecan.sim.ue;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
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
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.GutiReallocationCommand;
import pecan.protocols.nas.emm.GutiReallocationComplete;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.rrc.RrcPaging;
import pecan.protocols.security.Usim;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;

/** A UE: what its user can do with it, and its answers to what the network starts. */
public final class Ue {
    private static final Logger LOG = LoggerFactory.getLogger(Ue.class);
    private static final Duration T3411 = ofSeconds(10);
    private static final int ATTACH_ATTEMPTS = 5;
    private static final Duration T3440 = ofSeconds(10);

    /** After these a UE deletes its GUTI and keys, TS 24.301 §5.5.1.2.5, §5.5.3.2.5 and §5.6.1.5. */
    private static final Set<EmmCause> FORGET_IDENTITY = Set.of(
            EmmCause.ILLEGAL_UE,
            EmmCause.ILLEGAL_ME,
            EmmCause.EPS_SERVICES_NOT_ALLOWED,
            EmmCause.EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED,
            EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED,
            EmmCause.PLMN_NOT_ALLOWED,
            EmmCause.TRACKING_AREA_NOT_ALLOWED,
            EmmCause.NO_SUITABLE_CELLS);

    private static final Set<EmmCause> ATTACH_AGAIN = Set.of(
            EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED,
            EmmCause.IMPLICITLY_DETACHED,
            EmmCause.NO_EPS_BEARER_CONTEXT_ACTIVATED);

    private final Environment env;
    private final UeProfile profile;
    private final UeSecurity security;
    private final Registration registration;
    private final UeRadio radio;
    private final UeUpdates updates;
    private final Barring barring;
    private final UeService service = new UeService(this);
    private final UeSessions sessions = new UeSessions(this);
    private final UeIp ip = new UeIp(this);
    private final Inbox<NasMessage> inbox = new Inbox<>();
    private Consumer<NasMessage> nasWatcher = _ -> {};
    private int vanished = -1;
    private int switchedOff;
    private AttachType attachType = AttachType.EPS;
    private PdnOptions attachOptions = PdnOptions.DEFAULT;
    private UnaryOperator<Octets> interceptor = UnaryOperator.identity();

    public Ue(Environment env, Air air, UeProfile profile) {
        this.env = env;
        this.profile = profile;
        barring = new Barring(env);
        security = new UeSecurity(profile);
        registration = new Registration(profile.guti());
        radio = new UeRadio(this, env, air);
        updates = new UeUpdates(this);
    }

    public UeProfile profile() {
        return profile;
    }

    public Registration registration() {
        return registration;
    }

    public UeRadio radio() {
        return radio;
    }

    public UeSessions sessions() {
        return sessions;
    }

    public UeIp ip() {
        return ip;
    }

    /** Whether the network may take it for attached though it is not: it has not attached since it last fell silent. */
    public boolean hasVanished() {
        return vanished == registration.attaches();
    }

    public boolean isConnected() {
        return radio.connection() != null;
    }

    /** Whether it is registered where it is, with no update due or under way. */
    public boolean isUpdated() {
        return radio.serving() != null && !updates.isDue();
    }

    public @Nullable NasSecurityContext nasSecurity() {
        return security.context();
    }

    public Usim card() {
        return security.card();
    }

    /** Shows the watcher each NAS message that the UE accepts. */
    public void watchNas(Consumer<NasMessage> watcher) {
        nasWatcher = watcher;
    }

    /** Goes to a cell, and attaches there. */
    public Step<Void> attach(Cell where, AttachType type, PdnOptions options) {
        powerOff();
        radio.moveTo(where.position());
        return attach(type, options);
    }

    /** Attaches afresh where it is, as after being switched on. Fails with {@link Rejected} if the network refuses. */
    public Step<Void> attach(AttachType type, PdnOptions options) {
        attachType = type;
        attachOptions = options;
        powerOff();
        radio.switchOn();
        return Step.start(() -> new UeAttach(this, type, options).run());
    }

    /** Falls silent without a detach, as when its battery is pulled. Its SIM keeps its GUTI and keys. */
    public void powerOff() {
        switchedOff++;
        if (registration.isAttached()) {
            vanished = registration.attaches();
        }
        deregister();
        radio.dropConnection();
    }

    /** The step ends when the network has released the connection. */
    public Step<Void> detach(boolean switchOff) {
        return new UeDetach(this, switchOff).run();
    }

    /** The step ends once the UE has its radio bearers; at once if it already does. */
    public Step<Void> requestService() {
        return service.request(EstablishmentCause.MO_DATA);
    }

    /** A tracking area update, whether or not one is due. Fails with {@link Rejected} if the network refuses. */
    public Step<Void> update(boolean active) {
        return updates.start(UpdateType.TA, active);
    }

    /** Ends once the network has released the connection, or else T3440 has (§5.3.1.2). */
    public Step<Void> awaitRelease() {
        RrcConnection awaited = radio.connection();
        return awaited == null ? Step.done() : awaited.ended().always(env.schedule(T3440, awaited::drop)::cancel);
    }

    /** Sends any octets as a NAS message, to see what the network makes of them. */
    public Step<Void> sendRaw(Octets nas) {
        RrcConnection open = radio.connection();
        return open == null
                ? radio.connect(EstablishmentCause.MO_SIGNALLING).thenDo(first -> first.accept(nas))
                : Step.done().thenDo(() -> open.sendNas(nas));
    }

    /** Has each NAS message pass through someone who may record or change it, after the UE has protected it. */
    public void intercept(UnaryOperator<Octets> onTheAir) {
        interceptor = onTheAir;
    }

    /** Makes no more updates, at the end of a run. */
    public void stopTimers() {
        updates.stop();
    }

    Environment env() {
        return env;
    }

    Barring barring() {
        return barring;
    }

    UeSecurity security() {
        return security;
    }

    UeUpdates updates() {
        return updates;
    }

    Inbox<NasMessage> inbox() {
        return inbox;
    }

    boolean isCombined() {
        return attachType == AttachType.COMBINED;
    }

    Octets intercepted(Octets nas) {
        return interceptor.apply(nas);
    }

    MobileIdentity identity() {
        Guti guti = registration.guti();
        return guti == null ? MobileIdentity.of(profile.imsi()) : MobileIdentity.of(guti);
    }

    /** Sends a message on the UE's connection, or opens one with it. */
    Step<Void> sendOrOpen(EstablishmentCause cause, Supplier<? extends NasMessage> make) {
        if (isConnected()) {
            send(make.get());
            return Step.done();
        }
        return radio.connect(cause).thenDo(first -> {
            NasMessage message = make.get();
            Octets octets = intercepted(security.protectInitial(message));
            NasSignals.send(env.tap(), Signal.UE, Signal.MME, message, () -> first.accept(octets));
        });
    }

    void send(NasMessage message) {
        RrcConnection open = radio.connection();
        if (open != null) {
            Octets octets = intercepted(security.protect(message));
            NasSignals.send(env.tap(), Signal.UE, Signal.MME, message, () -> open.sendNas(octets));
        }
    }

    void completeAttach(Ebi bearer) {
        send(new AttachComplete(Nas.encode(new ActivateDefaultBearerAccept(bearer, Pti.NONE))));
    }

    void deregister(EmmCause cause) {
        deregister();
        if (FORGET_IDENTITY.contains(cause)) {
            registration.forgetIdentity();
            security.forgetKeys();
        }
    }

    /** For the reject of an attached UE's request. */
    Rejected rejected(String message, EmmCause cause, @Nullable Duration t3346) {
        if (!backsOff(cause, t3346)) {
            deregister(cause);
        }
        if (ATTACH_AGAIN.contains(cause)) {
            attachAgain();
        }
        return new Rejected(message, cause, null);
    }

    /** Starts T3346 after cause 22, which leaves the UE as it was (§5.3.9). Without a value the UE waits for T3411. */
    boolean backsOff(EmmCause cause, @Nullable Duration t3346) {
        if (cause.equals(EmmCause.CONGESTION)) {
            barring.start(requireNonNullElse(t3346, T3411));
        }
        return cause.equals(EmmCause.CONGESTION);
    }

    void cellEntered() {
        updates.cellEntered();
    }

    void connectionOpened() {
        updates.connectionOpened();
    }

    void connectionEnded(Failure reason) {
        inbox.failAll(reason);
        if (registration.isAttached()) {
            updates.becameIdle();
        }
    }

    void connectionFailed() {
        updates.connectionFailed();
    }

    /** A UE that saves power hears nothing while it sleeps, or outside its paging window. */
    void paged(RrcPaging paging) {
        Guti guti = registration.guti();
        Edrx edrx = registration.powerSaving().edrx();
        if (guti != null
                && paging.ues().contains(guti.sTmsi())
                && registration.isAttached()
                && !updates.isAsleep()
                && (edrx == null || edrx.untilWindow(guti.sTmsi(), env.now()).isZero())) {
            barring.end();
            service.request(EstablishmentCause.MT_ACCESS);
        }
    }

    void nasReceived(Octets octets) {
        NasMessage message;
        try {
            message = security.open(octets);
            Optional.ofNullable(message).ifPresent(nasWatcher);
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
                send(security.answer(request, radio.cell().tai().plmn()));
            case AuthenticationReject _ -> {
                deregister(EmmCause.ILLEGAL_UE);
                inbox.failAll(new Rejected("Authentication Reject", null, null));
            }
            case SecurityModeCommand command -> send(security.complete(command));
            case SecurityModeReject own -> send(own);
            // The network has not had the answer to these.
            case AttachAccept _
            when !registration.pdns().isEmpty() ->
                completeAttach(registration.pdns().getFirst().defaultBearer());
            case TrackingAreaUpdateAccept accept when registration.isAttached() -> updates.accepted(accept);
            case GutiReallocationCommand command -> {
                registration.reassign(command.guti(), command.taiList());
                send(new GutiReallocationComplete());
            }
            case EmmInformation information -> registration.inform(information);
            case NetworkDetachRequest request -> detachedByNetwork(request);
            case EsmMessage session when registration.isAttached() -> sessions.received(session);
            default -> LOG.debug("UE {}: {} is not expected now", profile.imsi(), message.name());
        }
    }

    /** §5.5.2.3.2. */
    private void detachedByNetwork(NetworkDetachRequest request) {
        boolean wasAttached = registration.isAttached();
        send(new DetachAccept());
        deregister(requireNonNullElse(request.cause(), EmmCause.IMPLICITLY_DETACHED));
        if (wasAttached && request.type() == NetworkDetachType.REATTACH_REQUIRED) {
            attachAgain();
        }
    }

    private void attachAgain() {
        attachAgain(Duration.ZERO, ATTACH_ATTEMPTS);
    }

    /** §5.5.1.2.6: a network that has just lost a node may not be ready for the first attempt. */
    private void attachAgain(Duration wait, int attemptsLeft) {
        int turn = switchedOff;
        awaitRelease().then(() -> env.pause(barring.atLeast(wait))).thenDo(() -> {
            if (turn == switchedOff && !isConnected()) {
                Step<Void> attempt = attach(attachType, attachOptions);
                int own = switchedOff;
                attempt.whenEnded(_ -> {}, failure -> {
                    if (attemptsLeft > 1 && own == switchedOff && mayPass(failure)) {
                        attachAgain(T3411, attemptsLeft - 1);
                    }
                });
            }
        });
    }

    private static boolean mayPass(Failure failure) {
        return !(failure instanceof Rejected rejected)
                || EmmCause.NETWORK_FAILURE.equals(rejected.emmCause())
                || EmmCause.CONGESTION.equals(rejected.emmCause())
                || EmmCause.ESM_FAILURE.equals(rejected.emmCause());
    }

    void deregister() {
        registration.detached();
        updates.stop();
        sessions.stop();
    }
}
