package pecan.mme.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.s1.S1Connection;
import pecan.mme.security.NasChannel;
import pecan.mme.session.Sessions;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.diameter.s6a.SubscriptionData;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Names;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;

/**
 * A UE at the MME. Each attach starts a new context, which replaces the old one only once the UE has proved who it is.
 * Whatever a context holds is given back in {@link #settle}, whenever no procedure runs and the UE is not registered.
 */
public final class UeContext {

    private final Services mme;
    private final Agenda agenda = new Agenda(this::settle);
    private final NasChannel nas = new NasChannel(this);
    private final Sessions sessions = new Sessions(this);
    private final Device device = new Device();
    /** The newest is last. An older one stays valid until the UE has confirmed that. */
    private final List<Guti> gutis = new ArrayList<>(2);

    private @Nullable Imsi imsi;
    private @Nullable SubscriptionData subscription;
    private @Nullable S1Connection connection;
    private UserLocation location = new UserLocation(null, null);
    private boolean registered;
    private boolean inHss;
    private boolean updatingLocation;
    private boolean gone;
    private Timer purgeTimer = Timer.NONE;

    public UeContext(Services mme) {
        this.mme = mme;
    }

    public Services mme() {
        return mme;
    }

    public Agenda agenda() {
        return agenda;
    }

    public NasChannel nas() {
        return nas;
    }

    public Sessions sessions() {
        return sessions;
    }

    public Device device() {
        return device;
    }

    public Imsi imsi() {
        return requireNonNull(imsi);
    }

    /** Records who the UE says that it is. */
    public void identify(Imsi claimed) {
        imsi = claimed;
    }

    /** Becomes the context of its IMSI. The step ends once the sessions of those before it have been deleted. */
    public Step<Void> takeOver() {
        UeContext old = mme.ues().find(imsi());

        if (old != null) {
            gutis.addAll(old.gutis);
            inHss = old.inHss;
            old.discard("the UE has attached again");
        }
        mme.ues().add(this);
        return mme.ues().cleared(imsi());
    }

    public List<Guti> gutis() {
        return Collections.unmodifiableList(gutis);
    }

    public Guti newGuti() {
        // Of several that were never confirmed, the UE has at most the last.
        while (gutis.size() > 1) {
            mme.ues().release(gutis.remove(1));
        }
        gutis.add(mme.ues().allocateGuti(this));
        return gutis.getLast();
    }

    public void confirmGuti() {
        while (gutis.size() > 1) {
            mme.ues().release(gutis.removeFirst());
        }
    }

    public SubscriptionData subscription() {
        return requireNonNull(subscription);
    }

    public void setSubscription(SubscriptionData data) {
        subscription = data;
    }

    /** Whether the HSS has, or may have, this MME as the one that serves the UE. */
    public boolean isInHss() {
        return inHss;
    }

    /** The HSS may act on an Update Location even if its answer is never read, so a purge must follow from here on. */
    public void locationUpdateSent() {
        inHss = true;
        updatingLocation = true;
    }

    public void locationUpdateAnswered(boolean accepted) {
        inHss = accepted;
        updatingLocation = false;
    }

    /** An Update Location that the cancellation has crossed registers this MME again. */
    public void locationCancelled() {
        inHss = updatingLocation;
    }

    /** EMM-REGISTERED. */
    public boolean isRegistered() {
        return registered;
    }

    public void setRegistered(boolean isRegistered) {
        registered = isRegistered;
    }

    /** ECM-CONNECTED. */
    public boolean isConnected() {
        return connection != null;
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
        return connection == null ? location : new UserLocation(connection.tai(), connection.cell());
    }

    /** Makes this the UE's connection, and releases any that it had. */
    public void connect(S1Connection next) {
        if (connection != null && !connection.equals(next)) {
            connectionEnded("it has come back on another S1 connection", Cause.NORMAL_RELEASE);
        }
        UeContext previous = next.ue();
        if (previous != null && !previous.equals(this)) {
            previous.connectionEnded("its S1 connection has a new attach", null);
        }
        connection = next;
        next.assignTo(this);
    }

    /** S1 release on behalf of the running procedure, TS 23.401 §5.3.5. */
    public Step<Void> release(Cause cause) {
        S1Connection old = connection;
        if (old == null) {
            return Step.done();
        }
        return disconnect(old).then(() -> old.release(cause)).shielded();
    }

    /** S1 release from outside, which the running procedure fails on. Without a cause the eNB is not told. */
    public void connectionEnded(String reason, @Nullable Cause cause) {
        if (cause != null) {
            release(cause);
        } else if (connection != null) {
            disconnect(connection);
        }
        if (agenda.running() == null) {
            settle();
        } else {
            agenda.interrupt(new ConnectionLost(reason));
        }
    }

    /** Forgets a detached UE and tells the HSS, TS 23.401 §5.3.9.3. */
    public Step<Void> purge() {
        boolean tellHss = inHss;
        discard("it is being purged");
        return !tellHss
                ? Step.done()
                : mme.diameter()
                        .deliver(
                                new PurgeUeRequest(imsi()),
                                mme.diameter().newSessionId(),
                                () -> mme.ues().find(imsi()) == null);
    }

    private Step<Void> disconnect(S1Connection old) {
        location = location();
        connection = null;
        old.assignTo(null);
        return registered ? sessions.releaseAccessBearers() : Step.done();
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
        if (inHss && !gutis.isEmpty()) {
            purgeTimer = mme.env().schedule(mme.timers().purge(), this::purge);
        } else {
            purge();
        }
    }

    private void discard(String reason) {
        gone = true;
        registered = false;
        inHss = false;
        purgeTimer.cancel();
        agenda.clear(reason);
        release(Cause.NORMAL_RELEASE);
        if (imsi != null) {
            mme.ues().remove(this);
            mme.ues().awaitClearing(imsi, sessions.deleteAll());
        }
    }

    public MmeApi.Ue state() {
        MmeApi.UeState state =
                !registered ? MmeApi.UeState.DETACHED : isConnected() ? MmeApi.UeState.CONNECTED : MmeApi.UeState.IDLE;
        UeProcedure running = agenda.running();
        return new MmeApi.Ue(
                imsi(),
                state,
                running == null ? null : Names.of(running.kind()),
                inHss,
                gutis.isEmpty() ? null : gutis.getLast(),
                device.imeisv(),
                location().ecgi(),
                sessions.state());
    }

    @Override
    public String toString() {
        return imsi == null ? "a UE of unknown IMSI" : "IMSI " + imsi;
    }
}
