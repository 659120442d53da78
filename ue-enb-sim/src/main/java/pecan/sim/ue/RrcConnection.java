package pecan.sim.ue;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.DlInformationTransfer;
import pecan.protocols.rrc.Drb;
import pecan.protocols.rrc.MobilityControl;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.ReestablishmentCause;
import pecan.protocols.rrc.RrcConnectionReconfiguration;
import pecan.protocols.rrc.RrcConnectionReconfigurationComplete;
import pecan.protocols.rrc.RrcConnectionReestablishment;
import pecan.protocols.rrc.RrcConnectionReestablishmentComplete;
import pecan.protocols.rrc.RrcConnectionReestablishmentReject;
import pecan.protocols.rrc.RrcConnectionReestablishmentRequest;
import pecan.protocols.rrc.RrcConnectionReject;
import pecan.protocols.rrc.RrcConnectionRelease;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.rrc.RrcConnectionSetup;
import pecan.protocols.rrc.RrcConnectionSetupComplete;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.rrc.RrcSecurityModeCommand;
import pecan.protocols.rrc.RrcSecurityModeComplete;
import pecan.protocols.rrc.RrcSecurityModeFailure;
import pecan.protocols.rrc.UeCapabilityEnquiry;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.rrc.UlInformationTransfer;
import pecan.protocols.security.NextHop;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;

/** A UE's RRC connection, from its request to its release, across handovers and re-establishment (TS 36.331 §5.3). */
final class RrcConnection implements RadioEnd.Receiver {
    /** From a handover command, or a failure, to random access in the next cell. */
    private static final Duration RETUNING = ofMillis(25);

    private static final Duration T301 = ofSeconds(1);
    private static final Duration T310 = ofSeconds(1);

    private final Ue ue;
    private final UeRadio radio;
    private final Environment env;
    private final Inbox<RrcMessage> inbox = new Inbox<>();
    private final RadioBearers bearers;
    private final Measurements measurements;
    /** What is to be sent when the UE has a link again. */
    private final List<Runnable> held = new ArrayList<>(0);

    private final Step<Void> bearersReady = new Step<>();
    private final Step<Void> ended = new Step<>();
    private RadioEnd link;
    private boolean closed;
    private @Nullable AccessKeys keys;
    private @Nullable NextHop chain;
    private @Nullable Timer outOfSync;
    private @Nullable Step<Void> interruption;

    RrcConnection(Ue ue, UeRadio radio, RadioEnd link) {
        this.ue = ue;
        this.radio = radio;
        this.link = link;
        env = ue.env();
        bearers = new RadioBearers(env);
        measurements = new Measurements(env, radio, report -> this.link.send(report));
        link.listen(this);
    }

    /** §5.3.3. Gives the means to send the first NAS message. */
    Step<Consumer<Octets>> establish(RrcConnectionRequest request, @Nullable Gummei registeredMme) {
        link.send(request);
        return inbox.either(RrcConnectionSetup.class, RrcConnectionReject.class).map(answer -> {
            if (answer instanceof RrcConnectionSetup(int transaction)) {
                return nas -> link.send(new RrcConnectionSetupComplete(transaction, registeredMme, nas));
            }
            ue.barring().start(((RrcConnectionReject) answer).waitTime());
            throw new Failure("the eNB rejected the RRC connection");
        });
    }

    @Nullable
    RadioEnd link() {
        return interruption == null ? link : null;
    }

    @Nullable
    AccessKeys keys() {
        return keys;
    }

    Step<Void> bearersReady() {
        return bearersReady.shielded();
    }

    Step<Void> ended() {
        return ended.shielded();
    }

    void sendNas(Octets nas) {
        whenLinked(() -> link.send(new UlInformationTransfer(nas)));
    }

    void sendPacket(Ebi ebi, Octets packet) {
        whenLinked(() -> bearers.send(link, ebi, packet));
    }

    /** §5.3.11: the link fails once the cell has been too weak for T310. */
    void conditionsChanged() {
        if (interruption != null) {
            return;
        }
        measurements.evaluate();
        if (!link.cell().isActive()) {
            failed();
        } else if (radio.rsrp(link.cell()) >= Air.WEAKEST) {
            stopT310();
        } else if (outOfSync == null) {
            outOfSync = env.schedule(T310, this::failed);
        }
    }

    @Override
    public void signalling(RrcMessage message) {
        switch (message) {
            case DlInformationTransfer(Octets nas) -> ue.nasReceived(nas);
            case RrcSecurityModeCommand command -> startSecurity(command);
            case UeCapabilityEnquiry enquiry -> {
                int size = ue.profile().radioCapability();
                link.send(new UeCapabilityInformation(
                        enquiry.transaction(), size == 0 ? RadioCapability.MINIMAL : RadioCapability.ofAbout(size)));
            }
            case RrcConnectionReconfiguration command
            when command.mobility() != null -> interrupt(() -> handOver(command, requireNonNull(command.mobility())));
            case RrcConnectionReconfiguration reconfiguration -> reconfigure(reconfiguration);
            case RrcConnectionRelease release -> {
                if (release.cause() == RrcConnectionRelease.ReleaseCause.LOAD_BALANCING_TAU_REQUIRED) {
                    ue.updates().rebalance();
                }
                close();
            }
            default -> inbox.offer(message);
        }
    }

    @Override
    public void data(int drb, Octets pdu) {
        bearers.receive(drb, pdu, ue.ip()::received);
    }

    /** §5.3.7.2. */
    @Override
    public void failed() {
        if (interruption == null) {
            link.drop();
            interrupt(() -> reestablish(link, ReestablishmentCause.OTHER_FAILURE));
        }
    }

    void drop() {
        link.drop();
        close();
    }

    void close() {
        if (!closed) {
            closed = true;
            Failure released = new Failure("the RRC connection has ended");
            link.close();
            measurements.stop();
            stopT310();
            radio.connectionEnded(this, released);
            inbox.failAll(released);
            bearersReady.fail(released);
            ended.succeed(null);
            if (interruption != null) {
                interruption.fail(released);
            }
        }
    }

    /** §5.3.4.3. The UE's KeNB comes from its own KASME, so a network with another one fails here. */
    private void startSecurity(RrcSecurityModeCommand command) {
        AccessKeys derived = ue.security().context() == null
                ? null
                : new AccessKeys(ue.security().kenb(), 0, command.ciphering(), command.integrity());
        if (derived != null) {
            link.startIntegrity(derived);
        }
        if (derived == null || !link.lastMessageVerifies()) {
            link.send(new RrcSecurityModeFailure(command.transaction()));
            return;
        }
        link.send(new RrcSecurityModeComplete(command.transaction()));
        link.secure(derived);
        keys = derived;
        chain = new NextHop(0, derived.kenb());
        ue.security().accessSecured();
    }

    /** §5.3.5.3. The first set of radio bearers also tells the UE which EPS bearers it still has (TS 24.301 §5.6.1.4). */
    private void reconfigure(RrcConnectionReconfiguration message) {
        bearers.release(message.drbsToRelease()).forEach(ue.registration()::remove);
        message.drbsToAdd().forEach(drb -> bearers.add(drb, requireNonNull(keys)));
        link.send(new RrcConnectionReconfigurationComplete(message.transaction()));
        if (!bearersReady.hasEnded()) {
            List<Ebi> given = message.drbsToAdd().stream().map(Drb::ebi).toList();
            ue.registration().keepOnly(given);
            ue.updates().radioBearersGiven(given);
        }
        message.nas().forEach(ue::nasReceived);
        bearersReady.succeed(null);
        if (message.measurements() != null) {
            measurements.configure(message.measurements());
        }
    }

    /** Runs what takes the UE off its link for a while. If that fails, the UE goes idle and NAS takes over. */
    private void interrupt(Supplier<Step<Void>> work) {
        link.close();
        measurements.stop();
        stopT310();
        Step<Void> away = new Step<>();
        interruption = away;
        away.whenEnded(
                back -> {
                    interruption = null;
                    held.forEach(Runnable::run);
                    held.clear();
                    conditionsChanged();
                },
                failure -> {
                    if (!closed) {
                        close();
                        ue.connectionFailed();
                    }
                });
        away.follow(work);
    }

    /** §5.3.5.4. */
    private Step<Void> handOver(RrcConnectionReconfiguration command, MobilityControl control) {
        RadioEnd source = link;
        Cell target = radio.air().cell(control.targetPci());
        long start = env.nanoTime();
        return env.pause(RETUNING).then(() -> {
            RadioEnd arrival = radio.rsrp(target) < Air.WEAKEST
                    ? null
                    : radio.air().arrive(target, control.crnti()).orElse(null);
            if (arrival == null) {
                return reestablish(source, ReestablishmentCause.HANDOVER_FAILURE);
            }
            AccessKeys next = keysFor(target, control.chainingCount());
            use(arrival, new AccessKeys(next.kenb(), next.chainingCount(), control.ciphering(), control.integrity()));
            radio.camp(target);
            reconfigure(command);
            radio.handedOver(new UeRadio.Handover(
                    source.cell(),
                    target,
                    arrival.madeBy(),
                    Duration.ofNanos(env.nanoTime() - start),
                    bearers.gapSince(start)));
            return Step.done();
        });
    }

    /** §5.3.7. */
    private Step<Void> reestablish(RadioEnd failed, ReestablishmentCause cause) {
        AccessKeys old = keys;
        if (old == null) {
            throw new Failure("the link failed before it had keys");
        }
        return env.pause(RETUNING)
                .then(() -> {
                    Cell refuge = radio.air().best(radio.position()).orElseThrow(() -> new Failure("there is no cell"));
                    link = radio.air().access(refuge);
                    link.listen(this);
                    link.send(new RrcConnectionReestablishmentRequest(
                            failed.crnti(),
                            failed.cell().pci(),
                            old.shortMac(refuge, failed.cell().pci(), failed.crnti()),
                            cause));
                    return env.within(
                            T301,
                            "the eNB did not answer",
                            inbox.either(RrcConnectionReestablishment.class, RrcConnectionReestablishmentReject.class));
                })
                .thenDo(answer -> {
                    if (!(answer instanceof RrcConnectionReestablishment(int transaction, int chainingCount))) {
                        throw new Failure("the eNB does not have the UE's context");
                    }
                    use(link, keysFor(link.cell(), chainingCount));
                    link.send(new RrcConnectionReestablishmentComplete(transaction));
                    radio.camp(link.cell());
                });
    }

    /** TS 33.401 §7.2.8.4.4: a new chaining count has the UE run its own chain of next hops up to it. */
    private AccessKeys keysFor(Cell target, int chainingCount) {
        AccessKeys present = requireNonNull(keys);
        NextHop hop = requireNonNull(chain);
        while (hop.chainingCount() != chainingCount) {
            hop = hop.following(requireNonNull(ue.security().context()).kasme());
        }
        chain = hop;
        return present.towards(target, chainingCount == present.chainingCount() ? null : hop);
    }

    private void use(RadioEnd next, AccessKeys fresh) {
        link = next;
        keys = fresh;
        next.listen(this);
        next.secure(fresh);
        bearers.rekey(fresh);
    }

    private void whenLinked(Runnable send) {
        if (interruption == null) {
            send.run();
        } else {
            held.add(send);
        }
    }

    private void stopT310() {
        if (outOfSync != null) {
            outOfSync.cancel();
            outOfSync = null;
        }
    }
}
