package pecan.mme.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.mme.idle.Reachability;
import pecan.mme.s1.S1Connection;
import pecan.mme.security.NasChannel;
import pecan.mme.session.Sessions;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.OfSubscriber;
import pecan.protocols.identity.STmsi;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.octets.Shared;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Names;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;

/**
 * A UE at the MME. Each attach and each arrival from another MME starts a new context, which replaces the old one only
 * once the UE has proved who it is. Whatever a context holds is given back in {@link #settle}, whenever no procedure
 * runs and the UE is not registered.
 */
public final class UeContext implements Services.TunnelOwner, OfSubscriber {
    private static final UserLocation NOWHERE = new UserLocation(null, null);

    private final Services mme;
    private final long begunNanos;
    private final Agenda agenda;
    private final Leftovers leftovers;
    private final NasChannel nas = new NasChannel(this);
    private final Sessions sessions = new Sessions(this);
    private final Reachability reachability = new Reachability(this);
    private final Device device = new Device();
    private final HssRecord hss = new HssRecord();
    /** The newest is last. An older one stays valid until the UE has confirmed that. */
    private final List<Guti> gutis = new ArrayList<>(2);

    private @Nullable Imsi imsi;
    private @Nullable S1Connection connection;
    private UserLocation location = NOWHERE;
    private boolean registered;
    private boolean gone;
    private Timer purgeTimer = Timer.NONE;

    public UeContext(Services mme) {
        this.mme = mme;
        begunNanos = mme.env().nanoTime();
        agenda = new Agenda(mme.collisions(), this::settle);
        leftovers = new Leftovers(mme);
    }

    public Services mme() {
        return mme;
    }

    public Agenda agenda() {
        return agenda;
    }

    public Leftovers leftovers() {
        return leftovers;
    }

    public NasChannel nas() {
        return nas;
    }

    public Sessions sessions() {
        return sessions;
    }

    public Reachability reachability() {
        return reachability;
    }

    public Device device() {
        return device;
    }

    public HssRecord hss() {
        return hss;
    }

    public Imsi imsi() {
        return requireNonNull(imsi);
    }

    /** Records who the UE says that it is. */
    public void identify(Imsi claimed) {
        imsi = claimed;
    }

    /** Whether that subscriber has a context which began after this one, so that this one's request is stale. */
    public boolean isOvertaken(Imsi subscriber) {
        UeContext present = mme.ues().find(subscriber);
        return present != null && present.begunNanos - begunNanos > 0;
    }

    /** Becomes the context of its IMSI. The step ends once the sessions of those before it have been deleted. */
    public Step<Void> takeOver() {
        UeContext old = mme.ues().find(imsi());
        if (old != null) {
            UeProcedure interrupted = old.agenda.running();
            if (interrupted != null) {
                mme.collisions().meet(interrupted.kind(), UeProcedure.Kind.ATTACH);
            }
            gutis.addAll(old.gutis);
            hss.inherit(old.hss);
            old.discard("the UE has a new context");
            old.leftovers.releaseNow();
        }
        mme.ues().add(this);
        return mme.ues().cleared(imsi());
    }

    /** The UE is another MME's now. This context stays, without keys or sessions, until the HSS cancels it. */
    public void handOver(boolean sgwChanged) {
        setRegistered(false);
        nas.setSecurity(null);
        sessions.handOver(sgwChanged);
        leaveConnection();
        agenda.dropWaiting("the UE has moved to another MME");
    }

    public List<Guti> gutis() {
        return Collections.unmodifiableList(gutis);
    }

    /** Keeps the old MME's GUTI, which the UE comes back with if it misses its new one. */
    public void arrivedWith(Guti foreign) {
        gutis.add(foreign);
    }

    public boolean hasOwnGuti() {
        return !gutis.isEmpty() && gutis.getFirst().mme().equals(mme.config().gummei());
    }

    public Guti newGuti() {
        // Of several that were never confirmed, the UE has at most the last.
        while (gutis.size() > 1) {
            mme.ues().release(gutis.remove(1));
        }
        gutis.add(mme.ues().allocateGuti(this));
        return gutis.getLast();
    }

    /** The UE has this one, so any other is free. */
    public void confirmGuti(Guti guti) {
        if (gutis.contains(guti)) {
            gutis.stream().filter(other -> !other.equals(guti)).forEach(mme.ues()::release);
            gutis.retainAll(List.of(guti));
        }
    }

    /** EMM-REGISTERED. */
    public boolean isRegistered() {
        return registered;
    }

    public void setRegistered(boolean isRegistered) {
        registered = isRegistered;
        if (!registered) {
            reachability.stop();
        }
    }

    /** Fails the step of a procedure that has waited behind a detach. */
    public void requireRegistered() {
        if (!registered) {
            throw new Refusal(EmmCause.IMPLICITLY_DETACHED, "it is not attached");
        }
    }

    /** ECM-CONNECTED. */
    public boolean isConnected() {
        return connection != null;
    }

    /** Whether an eNB has its bearers. */
    public boolean hasUserPlane() {
        return connection != null && connection.hasContext();
    }

    /** Fails the step that asks for it if the UE has none. */
    public S1Connection connection() {
        if (connection == null) {
            throw new ConnectionLost("it has no S1 connection");
        }
        return connection;
    }

    /** Where the UE is, or last was. */
    public UserLocation location() {
        return connection == null ? location : connection.location();
    }

    /** Makes this the UE's connection, and releases any that it had. */
    public void connect(S1Connection next) {
        if (connection != null && !connection.equals(next)) {
            release(Cause.NORMAL_RELEASE);
        }
        UeContext previous = next.ue();
        if (previous != null && !previous.equals(this)) {
            previous.connectionEnded("its S1 connection has a new attach", null);
        }
        connection = next;
        next.assignTo(this);
        reachability.stop();
    }

    /** The UE has arrived at the target of an S1 handover. */
    public void switchTo(S1Connection target) {
        leaveConnection();
        connect(target);
        target.setSecure(true);
        target.contextGiven();
    }

    /** S1 release on behalf of the running procedure, TS 23.401 §5.3.5. */
    public Step<Void> release(Cause cause) {
        S1Connection old = connection;
        if (old == null) {
            return Step.done();
        }
        return becomeIdle().then(() -> old.release(cause)).shielded();
    }

    /** S1 release from outside, which the running procedure fails on. Without a cause the eNB is not told. */
    public void connectionEnded(String reason, @Nullable Cause cause) {
        if (cause != null) {
            release(cause);
        } else if (connection != null) {
            becomeIdle();
        }
        UeProcedure running = agenda.running();
        if (running == null) {
            settle();
        } else if (running.needsConnection()) {
            agenda.interrupt(new ConnectionLost(reason));
        }
    }

    /** An Update Location may outlast the procedure that has sent it. */
    public void locationUpdateEnded() {
        hss.updateEnded();
        if (!gone && !hss.isConfirmed() && agenda.running() == null) {
            settle();
        }
    }

    /** Forgets a detached UE and tells the HSS, TS 23.401 §5.3.9.3. */
    public Step<Void> purge() {
        boolean tellHss = hss.isServing();
        discard("it is being purged");
        return !tellHss
                ? Step.done()
                : mme.diameter()
                        .deliver(
                                new PurgeUeRequest(imsi()),
                                mme.sessionWithHssOf(imsi()),
                                () -> mme.ues().find(imsi()) == null);
    }

    private Step<Void> becomeIdle() {
        unbind();
        if (!registered) {
            return Step.done();
        }
        reachability.start();
        return sessions.releaseAccessBearers();
    }

    /** The source of a handover goes on forwarding for a while. */
    private void leaveConnection() {
        S1Connection source = connection;
        if (source != null) {
            unbind();
            leftovers.releaseLater(() -> source.release(Cause.SUCCESSFUL_HANDOVER));
        }
    }

    private void unbind() {
        location = Shared.of(location());
        connection().assignTo(null);
        connection = null;
    }

    private void settle() {
        if (registered) {
            return;
        }
        sessions.deleteAll();
        release(Cause.NORMAL_RELEASE);
        purgeTimer.cancel();
        if (gone) {
            return;
        }
        if (hss.isConfirmed() && !gutis.isEmpty()) {
            purgeTimer = mme.env().schedule(mme.timers().purge(), this::purge);
        } else {
            purge();
        }
    }

    private void discard(String reason) {
        gone = true;
        setRegistered(false);
        hss.forget();
        purgeTimer.cancel();
        agenda.clear(reason);
        release(Cause.NORMAL_RELEASE);
        if (imsi != null) {
            mme.ues().remove(this);
            mme.ues().awaitClearing(imsi, sessions.deleteAll());
        }
    }

    public Optional<Imsi> knownImsi() {
        return Optional.ofNullable(imsi);
    }

    /** What its messages are known by. */
    public List<Object> identifiers() {
        List<Object> all = new ArrayList<>(sessions.identifiers());
        gutis.forEach(guti -> all.add(new STmsi(guti.mme().code(), guti.mTmsi())));
        if (isConnected()) {
            all.add(connection().mmeUeId());
        }
        return all;
    }

    public MmeApi.UeState mode() {
        return !registered ? MmeApi.UeState.DETACHED : isConnected() ? MmeApi.UeState.CONNECTED : MmeApi.UeState.IDLE;
    }

    public MmeApi.Ue state() {
        UeProcedure running = agenda.running();
        return new MmeApi.Ue(
                imsi(),
                mode(),
                running == null ? null : Names.of(running.kind()),
                hss.isServing(),
                gutis.isEmpty() ? null : gutis.getLast(),
                device.imeisv(),
                location().ecgi(),
                sessions.state());
    }

    @Override
    public String toString() {
        return imsi == null ? "a UE of unknown IMSI" : "IMSI " + imsi;
    }

    @Override
    public @Nullable Imsi subscriber() {
        return imsi;
    }
}
