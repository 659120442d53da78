package pecan.mme.s1;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.s1ap.UeIds;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;

/** A UE-associated logical S1 connection. It owns its pair of ids, and may outlive its part in a UE's life. */
public final class S1Connection {
    private final S1Server server;
    private final MmeUeId mmeUeId;
    private final Inbox<S1apMessage> inbox = new Inbox<>();
    private final Step<Void> ended = new Step<>();
    private Enb enb;
    /** A handover's target has none until it has answered. */
    private @Nullable EnbUeId enbUeId;

    private Tai tai;
    private @Nullable Ecgi cell;
    private @Nullable UeContext ue;
    private boolean secure;
    private boolean hasContext;
    private boolean releasing;

    S1Connection(S1Server server, Enb enb, MmeUeId mmeUeId, Tai tai) {
        this.server = server;
        this.enb = enb;
        this.mmeUeId = mmeUeId;
        this.tai = Shared.of(tai);
    }

    public Enb enb() {
        return enb;
    }

    public MmeUeId mmeUeId() {
        return mmeUeId;
    }

    public EnbUeId enbUeId() {
        return requireNonNull(enbUeId);
    }

    public UeIds ids() {
        return new UeIds(mmeUeId, enbUeId);
    }

    public Tai tai() {
        return tai;
    }

    public UserLocation location() {
        return new UserLocation(tai, cell);
    }

    public void locate(Tai newTai, Ecgi newCell) {
        tai = Shared.of(newTai);
        cell = Shared.of(newCell);
    }

    /** The UE whose present connection this is. */
    public @Nullable UeContext ue() {
        return ue;
    }

    public void assignTo(@Nullable UeContext owner) {
        ue = owner;
    }

    /** Whether the secure exchange of NAS messages has been established on it, TS 24.301 §4.4.2.3. */
    public boolean isSecure() {
        return secure;
    }

    public void setSecure(boolean established) {
        secure = established;
    }

    /** Whether the eNB has been given the UE's key and bearers, and not only its signalling. */
    public boolean hasContext() {
        return hasContext;
    }

    public void contextGiven() {
        hasContext = true;
    }

    public Inbox<S1apMessage> inbox() {
        return inbox;
    }

    public void send(S1apMessage message) {
        if (!ended.hasEnded()) {
            enb.link().send(message, mmeUeId.value());
        }
    }

    public void sendNas(Octets nas) {
        send(new DownlinkNasTransport(mmeUeId, enbUeId(), nas));
    }

    /** UE Context Release, TS 36.413 §8.3.3. The ids are free when the eNB confirms, or after its timer. */
    public Step<Void> release(Cause cause) {
        if (!releasing) {
            releasing = true;
            enb.awaitRelease(
                    server.await(inbox.next(UeContextReleaseComplete.class)).always(this::end));
            send(new UeContextReleaseCommand(mmeUeId, enbUeId, cause));
        }
        return ended.shielded();
    }

    /** Refuses a connection on which nothing has been sent, in one message that needs no answer. */
    public void discard() {
        send(new ErrorIndication(null, enbUeId, Cause.CONTROL_PROCESSING_OVERLOAD));
        end();
    }

    /** Frees the ids without a word to the eNB. */
    public void end() {
        releasing = true;
        if (!ended.hasEnded()) {
            server.remove(this);
            ended.succeed(null);
            inbox.failAll(new Failure("its S1 connection at " + enb + " has ended"));
        }
    }

    /** Gives the connection its eNB's id, or after an X2 handover a new eNB as well. */
    void bind(Enb to, EnbUeId id) {
        enb.remove(this);
        enb = to;
        enbUeId = id;
        enb.add(this);
    }

    /** The eNB no longer has this connection, so there is nothing to tell it. */
    void abandon() {
        releasing = true;
    }

    public boolean isReleasing() {
        return releasing;
    }
}
