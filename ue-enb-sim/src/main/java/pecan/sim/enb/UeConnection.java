package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.DlInformationTransfer;
import pecan.protocols.rrc.RrcConnectionReject;
import pecan.protocols.rrc.RrcConnectionRelease;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.rrc.RrcConnectionSetup;
import pecan.protocols.rrc.RrcConnectionSetupComplete;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.rrc.UlInformationTransfer;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.RadioEnd;

/** A connected UE at an eNB: its RRC connection, its S1 connection and its E-RABs. */
public final class UeConnection implements RadioEnd.Receiver {
    private static final Duration RRC_PATIENCE = ofSeconds(2);
    private static final Duration RELEASE_PATIENCE = ofSeconds(15);

    private final Enb enb;
    private final EnbUeId id;
    private final RadioEnd radio;
    private final Inbox<RrcMessage> inbox = new Inbox<>();
    private final Map<Integer, Erab> erabs = new LinkedHashMap<>();
    private final Step<Void> ended = new Step<>();
    private @Nullable MmeLink mme;
    private @Nullable MmeUeId mmeUeId;
    private int transaction;

    UeConnection(Enb enb, EnbUeId id, RadioEnd radio) {
        this.enb = enb;
        this.id = id;
        this.radio = radio;
        radio.listen(this);
        await(RrcConnectionRequest.class).then(this::establish).whenEnded(open -> {}, failure -> end());
    }

    public Collection<Erab> erabs() {
        return Collections.unmodifiableCollection(erabs.values());
    }

    /** UE Context Release Request, TS 36.413 §8.3.2. The step ends when the connection has. */
    public Step<Void> askForRelease(Cause cause) {
        if (mmeUeId == null) {
            releaseLocally();
        } else {
            send(new UeContextReleaseRequest(mmeUeId, id, cause));
            ended.always(enb.env().schedule(RELEASE_PATIENCE, this::releaseLocally)::cancel);
        }
        return ended.shielded();
    }

    @Override
    public void signalling(RrcMessage message) {
        if (!inbox.offer(message) && message instanceof UlInformationTransfer(Octets nas) && mmeUeId != null) {
            send(new UplinkNasTransport(
                    mmeUeId, id, nas, radio.cell().ecgi(), radio.cell().tai()));
        }
    }

    @Override
    public void data(int drb, Octets pdu) {
        Erab erab = erabs.get(drb);
        if (erab != null) {
            erab.fromUe(pdu);
        }
    }

    @Override
    public void failed() {
        inbox.failAll(new Failure("an RRC message failed its integrity check"));
        askForRelease(Cause.FAILURE_IN_RADIO_INTERFACE_PROCEDURE);
    }

    void received(UeAssociated message) {
        mmeUeId = message.mmeUeId();
        switch (message) {
            case DownlinkNasTransport transport -> radio.send(new DlInformationTransfer(transport.nas()));
            case InitialContextSetupRequest request -> new InitialContextSetup(this, request).run();
            default -> {}
        }
    }

    /** UE Context Release, TS 36.413 §8.3.3. */
    void release(MmeUeId named) {
        radio.send(new RrcConnectionRelease());
        send(new UeContextReleaseComplete(named, id));
        end();
    }

    void releaseLocally() {
        if (!ended.hasEnded()) {
            radio.send(new RrcConnectionRelease());
            end();
        }
    }

    Enb enb() {
        return enb;
    }

    EnbUeId id() {
        return id;
    }

    @Nullable
    MmeUeId mmeUeId() {
        return mmeUeId;
    }

    RadioEnd radio() {
        return radio;
    }

    boolean belongsTo(MmeLink link) {
        return link.equals(mme);
    }

    void add(Erab erab) {
        Erab replaced = erabs.put(erab.drb().id(), erab);
        if (replaced != null) {
            replaced.close();
        }
    }

    void send(S1apMessage message) {
        if (mme != null && !ended.hasEnded()) {
            mme.send(message, id);
        }
    }

    /** Sends the RRC message that is made for the next transaction, and waits for the UE's answer. */
    <A extends RrcMessage> Step<A> request(IntFunction<RrcMessage> message, Class<A> answer) {
        transaction = (transaction + 1) % 4;
        radio.send(message.apply(transaction));
        return await(answer);
    }

    private <A extends RrcMessage> Step<A> await(Class<A> answer) {
        return enb.env().within(RRC_PATIENCE, "the UE did not send " + answer.getSimpleName(), inbox.next(answer));
    }

    /** TS 36.331 §5.3.3. */
    private Step<Void> establish(RrcConnectionRequest request) {
        if (enb.selectMme() == null) {
            radio.send(new RrcConnectionReject(ofSeconds(1)));
            throw new Failure("there is no MME");
        }
        return request(RrcConnectionSetup::new, RrcConnectionSetupComplete.class)
                .thenDo(complete -> {
                    mme = enb.selectMme();
                    send(new InitialUeMessage(
                            id,
                            complete.nas(),
                            radio.cell().tai(),
                            radio.cell().ecgi(),
                            request.cause(),
                            request.sTmsi(),
                            complete.registeredMme()));
                });
    }

    private void end() {
        if (!ended.hasEnded()) {
            radio.close();
            erabs.values().forEach(Erab::close);
            enb.remove(this);
            ended.succeed(null);
            inbox.failAll(new Failure("the connection has ended"));
        }
    }
}
