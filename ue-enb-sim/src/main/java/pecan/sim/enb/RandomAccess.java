package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.RrcConnectionReestablishment;
import pecan.protocols.rrc.RrcConnectionReestablishmentComplete;
import pecan.protocols.rrc.RrcConnectionReestablishmentReject;
import pecan.protocols.rrc.RrcConnectionReestablishmentRequest;
import pecan.protocols.rrc.RrcConnectionReject;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.rrc.RrcConnectionSetup;
import pecan.protocols.rrc.RrcConnectionSetupComplete;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;

/** A new radio link, until the UE has said what it wants: a connection (TS 36.331 §5.3.3), or its old one back. */
final class RandomAccess implements RadioEnd.Receiver {
    private static final Duration PATIENCE = ofSeconds(2);

    private final Enb enb;
    private final RadioEnd radio;
    private final int crnti;
    private final Inbox<RrcMessage> inbox = new Inbox<>();

    RandomAccess(Enb enb, RadioEnd radio, int crnti) {
        this.enb = enb;
        this.radio = radio;
        this.crnti = crnti;
    }

    void run() {
        radio.listen(this);
        Step<Void> outcome = inbox.either(RrcConnectionRequest.class, RrcConnectionReestablishmentRequest.class)
                .then(first -> first instanceof RrcConnectionRequest request
                        ? establish(request)
                        : Step.of((RrcConnectionReestablishmentRequest) first).thenDo(this::reestablish));
        enb.env().within(PATIENCE, "the UE fell silent", outcome).whenEnded(done -> {}, failure -> radio.close());
    }

    private Step<Void> establish(RrcConnectionRequest request) {
        Cell cell = radio.cell();
        if (enb.mmes().select(cell.tai(), null, null).isEmpty()) {
            radio.send(new RrcConnectionReject(ofSeconds(1)));
            throw new Failure("there is no MME");
        }
        if (!enb.mmes().admits(cell.tai(), request)) {
            radio.send(new RrcConnectionReject(Admission.WAIT_TIME));
            throw new Failure("the MME is overloaded");
        }
        radio.send(new RrcConnectionSetup(0));
        return inbox.next(RrcConnectionSetupComplete.class).thenDo(complete -> {
            MmeLink mme = enb.mmes()
                    .select(cell.tai(), request.sTmsi(), complete.registeredMme())
                    .orElseThrow(() -> new Failure("there is no MME"));
            UeConnection ue = enb.admit(cell, crnti, mme);
            ue.use(radio, crnti);
            ue.send(new InitialUeMessage(
                    ue.id(),
                    complete.nas(),
                    cell.tai(),
                    cell.ecgi(),
                    request.cause(),
                    request.sTmsi(),
                    complete.registeredMme()));
        });
    }

    /** §5.3.7. Only the eNB that has the UE's context can take it back; any other tells that eNB, and refuses. */
    private void reestablish(RrcConnectionReestablishmentRequest request) {
        UeConnection ue = enb.connection(request.crnti(), request.pci());
        AccessKeys keys = ue == null || ue.isHandingOver() ? null : ue.keys();
        if (ue == null
                || keys == null
                || keys.shortMac(radio.cell(), request.pci(), request.crnti()) != request.shortMacI()) {
            radio.send(new RrcConnectionReestablishmentReject());
            enb.neighbours().reportFailure(request, radio.cell());
            throw new Failure("the UE's context is not here");
        }
        AccessKeys fresh = ue.takeKeysFor(radio.cell());
        ue.suspend();
        ue.use(radio, crnti);
        Step<RrcConnectionReestablishmentComplete> answer = ue.request(
                transaction -> new RrcConnectionReestablishment(transaction, fresh.chainingCount()),
                RrcConnectionReestablishmentComplete.class);
        ue.secure(fresh);
        answer.then(() -> {
                    Step<Void> reconfigured = ue.reconfigure(
                            List.of(), List.of(), List.of(), ue.measurements().restart());
                    ue.resume();
                    return reconfigured;
                })
                .whenEnded(
                        done -> {},
                        failure -> ue.askForRelease(pecan.protocols.s1ap.Cause.RADIO_CONNECTION_WITH_UE_LOST));
    }

    @Override
    public void signalling(RrcMessage message) {
        inbox.offer(message);
    }

    @Override
    public void data(int drb, Octets pdu) {}

    @Override
    public void failed() {
        inbox.failAll(new Failure("the radio link has failed"));
    }
}
