package pecan.sim.enb;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.RateLimit;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.rrc.DlInformationTransfer;
import pecan.protocols.rrc.Drb;
import pecan.protocols.rrc.MeasurementConfig;
import pecan.protocols.rrc.MeasurementReport;
import pecan.protocols.rrc.RrcConnectionReconfiguration;
import pecan.protocols.rrc.RrcConnectionReconfigurationComplete;
import pecan.protocols.rrc.RrcConnectionRelease;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.rrc.UlInformationTransfer;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErabModifyRequest;
import pecan.protocols.s1ap.ErabReleaseCommand;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.NasNonDeliveryIndication;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextModificationRequest;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.protocols.security.NextHop;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;

/** A UE at an eNB: its RRC connection, its S1 connection, its keys and its E-RABs. */
public final class UeConnection implements RadioEnd.Receiver {
    private static final Duration RRC_PATIENCE = ofSeconds(2);
    private static final Duration RELEASE_PATIENCE = ofSeconds(15);

    private final Enb enb;
    private final EnbUeId id;
    private final MmeLink mme;
    private final Inbox<RrcMessage> fromUe = new Inbox<>();
    private final Inbox<S1apMessage> fromMme = new Inbox<>();
    private final Map<Integer, Erab> erabs = new LinkedHashMap<>();
    private final MeasurementControl measurements = new MeasurementControl(this);
    private final Mobility mobility = new Mobility(this);
    private final Supervision supervision;
    private final Step<Void> ended = new Step<>();
    private Cell cell;
    private int crnti;
    private @Nullable RadioEnd radio;
    private @Nullable MmeUeId mmeUeId;
    private @Nullable Profile profile;
    private @Nullable RateLimit ambr;
    private @Nullable AccessKeys keys;
    private @Nullable NextHop unusedHop;

    private int transaction;
    private int unanswered;
    private boolean releasing;

    /** What the eNB has been told of the UE, and passes on in a handover. */
    record Profile(SecurityCapabilities capabilities, Octets radioCapability) {}

    UeConnection(Enb enb, EnbUeId id, Cell cell, int crnti, MmeLink mme) {
        this.enb = enb;
        this.id = id;
        this.cell = cell;
        this.crnti = crnti;
        this.mme = mme;
        supervision = new Supervision(this, enb.env());
    }

    public Collection<Erab> erabs() {
        return Collections.unmodifiableCollection(erabs.values());
    }

    public Mobility mobility() {
        return mobility;
    }

    public boolean isSettled() {
        return isAtRest() && !isHandingOver();
    }

    /** UE Context Release Request, TS 36.413 §8.3.2. The step ends when the connection has. */
    public Step<Void> askForRelease(Cause cause) {
        if (mmeUeId == null) {
            releaseLocally();
        } else if (!releasing) {
            releasing = true;
            send(new UeContextReleaseRequest(mmeUeId, id, cause));
            ended.always(enb.env().schedule(RELEASE_PATIENCE, this::releaseLocally)::cancel);
        }
        return ended.shielded();
    }

    /** The eNB gives a bearer up by itself, and tells the MME (§8.2.3.2.2). */
    public Step<Void> dropBearer(Ebi ebi) {
        return new BearerControl(this).drop(ebi, Cause.RADIO_RESOURCES_NOT_AVAILABLE);
    }

    @Override
    public void signalling(RrcMessage message) {
        if (fromUe.offer(message)) {
            return;
        }
        if (message instanceof UlInformationTransfer(Octets nas) && mmeUeId != null) {
            send(new UplinkNasTransport(mmeUeId, id, nas, cell.ecgi(), cell.tai()));
        } else if (message instanceof MeasurementReport report) {
            measurements.reported(report);
        }
    }

    @Override
    public void data(int drb, Octets pdu) {
        Erab erab = erabs.get(drb);
        if (erab != null) {
            supervision.noteActivity();
            erab.fromUe(pdu);
        }
    }

    @Override
    public void failed() {
        if (radio != null) {
            radio.drop();
        }
        suspend();
        supervision.awaitReestablishment();
    }

    void received(UeAssociated message) {
        mmeUeId = message.mmeUeId();
        if (fromMme.offer(message)) {
            return;
        }
        switch (message) {
            case DownlinkNasTransport transport
            when radio == null || mobility.hasCommanded() ->
                send(new NasNonDeliveryIndication(
                        transport.mmeUeId(),
                        id,
                        transport.nas(),
                        radio == null ? Cause.RADIO_CONNECTION_WITH_UE_LOST : mobility.cause()));
            case DownlinkNasTransport transport -> radio().send(new DlInformationTransfer(transport.nas()));
            case InitialContextSetupRequest request -> new InitialContextSetup(this, request).run();
            case ErabSetupRequest request -> new BearerControl(this).setUp(request);
            case ErabModifyRequest request -> new BearerControl(this).modify(request);
            case UeContextModificationRequest request -> new BearerControl(this).modifyContext(request);
            case ErabReleaseCommand command -> new BearerControl(this).release(command);
            default -> {}
        }
    }

    /** UE Context Release, TS 36.413 §8.3.3. */
    void release(MmeUeId named, Cause cause) {
        RrcConnectionRelease.ReleaseCause told = cause == Cause.LOAD_BALANCING_TAU_REQUIRED
                ? RrcConnectionRelease.ReleaseCause.LOAD_BALANCING_TAU_REQUIRED
                : RrcConnectionRelease.ReleaseCause.OTHER;
        linkToRelease().ifPresent(open -> open.send(new RrcConnectionRelease(told)));
        send(new UeContextReleaseComplete(named, id));
        end();
    }

    void releaseLocally() {
        linkToRelease().ifPresent(open -> open.send(new RrcConnectionRelease()));
        end();
    }

    /** Makes this the UE's radio link. */
    void use(RadioEnd link, int newCrnti) {
        if (radio != null) {
            radio.close();
        }
        renumber(newCrnti);
        radio = link;
        cell = link.cell();
        link.listen(this);
    }

    void renumber(int newCrnti) {
        enb.renumber(this, crnti, newCrnti);
        crnti = newCrnti;
    }

    /** A handover's UE has come. Says whether it was expected. */
    boolean arrived(RadioEnd link) {
        return mobility.arrived(link);
    }

    /** Protects the radio link with these keys from now on. */
    void secure(AccessKeys fresh) {
        keys = fresh;
        radio().secure(fresh);
    }

    /** The radio link is of no use: downlink packets wait. */
    void suspend() {
        supervision.stop();
        erabs.values().forEach(erab -> erab.path().hold());
        if (radio != null) {
            radio.close();
            radio = null;
        }
        fromUe.failAll(new Failure("the radio link has failed"));
    }

    /** Lets every bearer use the radio link. */
    void resume() {
        erabs.values().forEach(this::open);
        supervision.watchInactivity();
    }

    void open(Erab erab) {
        erab.resume(radio(), requireNonNull(keys), supervision::noteActivity);
    }

    /** Derives the keys for another cell. A next hop serves once. */
    AccessKeys takeKeysFor(Cell target) {
        AccessKeys derived = keysFor(target);
        unusedHop = null;
        return derived;
    }

    AccessKeys keysFor(Cell target) {
        return requireNonNull(keys).towards(target, unusedHop);
    }

    /** Sends the RRC message that is made for the next transaction, and waits for the UE's answer. */
    <A extends RrcMessage> Step<A> request(IntFunction<RrcMessage> message, Class<A> answer) {
        if (radio == null) {
            return Step.failed(new Failure("the radio link has failed"));
        }
        transaction = (transaction + 1) % 4;
        radio.send(message.apply(transaction));
        return await(answer);
    }

    <A extends RrcMessage> Step<A> await(Class<A> answer) {
        unanswered++;
        return enb.env()
                .within(RRC_PATIENCE, "the UE did not send " + answer.getSimpleName(), fromUe.next(answer))
                .always(() -> {
                    unanswered--;
                    mobility.reconsider();
                });
    }

    Step<Void> reconfigure(
            List<Octets> nas, List<Erab> added, List<Integer> released, @Nullable MeasurementConfig measuring) {
        List<Drb> drbs = added.stream().map(Erab::drb).toList();
        return request(
                        number -> new RrcConnectionReconfiguration(number, nas, drbs, released, measuring, null),
                        RrcConnectionReconfigurationComplete.class)
                .ignoreValue();
    }

    /** Whether nothing stands in the way of a handover. */
    boolean isAtRest() {
        return radio != null
                && profile != null
                && !erabs.isEmpty()
                && unanswered == 0
                && !releasing
                && !ended.hasEnded();
    }

    boolean isHandingOver() {
        return mobility.isUnderWay();
    }

    boolean isJoinedTo(RadioEnd uesEnd) {
        return radio != null && radio.isJoinedTo(uesEnd);
    }

    Erab addErab(Ebi ebi, BearerQos qos, TunnelEndpoint uplink) {
        removeErab(ebi);
        Erab erab = new Erab(this, ebi, qos, uplink);
        erabs.put(erab.drb().id(), erab);
        return erab;
    }

    /** Says whether there was one. */
    boolean removeErab(Ebi ebi) {
        Erab removed = erabs.remove(Erab.drbId(ebi));
        if (removed != null) {
            removed.path().abandon();
        }
        return removed != null;
    }

    Optional<Erab> erab(Ebi ebi) {
        return Optional.ofNullable(erabs.get(Erab.drbId(ebi)));
    }

    void send(S1apMessage message) {
        if (!ended.hasEnded()) {
            mme.send(message, id);
        }
    }

    Enb enb() {
        return enb;
    }

    public EnbUeId id() {
        return id;
    }

    MmeLink mme() {
        return mme;
    }

    Cell cell() {
        return cell;
    }

    int crnti() {
        return crnti;
    }

    RadioEnd radio() {
        if (radio == null) {
            throw new Failure("the radio link has failed");
        }
        return radio;
    }

    Inbox<S1apMessage> fromMme() {
        return fromMme;
    }

    MeasurementControl measurements() {
        return measurements;
    }

    Step<Void> ended() {
        return ended.shielded();
    }

    @Nullable
    public MmeUeId mmeUeId() {
        return mmeUeId;
    }

    void setMmeUeId(MmeUeId given) {
        mmeUeId = given;
    }

    Profile profile() {
        return requireNonNull(profile);
    }

    CellResources resources() {
        return enb.resources(cell);
    }

    RateLimit ambr() {
        return requireNonNull(ambr);
    }

    /** Takes the UE-AMBR of a message that may have one. */
    void limit(@Nullable BitRates rates) {
        ambr = rates == null ? ambr : RateLimit.of(rates, ambr, enb.env()::nanoTime);
    }

    void setProfile(Profile told) {
        profile = told;
    }

    @Nullable
    AccessKeys keys() {
        return keys;
    }

    void setKeys(AccessKeys first) {
        keys = first;
    }

    void setNextHop(NextHop fresh) {
        unusedHop = fresh;
    }

    /** A UE that has been told to leave no longer listens. */
    private Optional<RadioEnd> linkToRelease() {
        return Optional.ofNullable(radio).filter(link -> !ended.hasEnded() && !mobility.hasCommanded());
    }

    private void end() {
        if (!ended.hasEnded()) {
            supervision.stop();
            if (radio != null) {
                radio.close();
            }
            erabs.values().forEach(erab -> erab.path().close());
            enb.remove(this);
            ended.succeed(null);
            Failure gone = new Failure("the connection has ended");
            fromUe.failAll(gone);
            fromMme.failAll(gone);
        }
    }
}
