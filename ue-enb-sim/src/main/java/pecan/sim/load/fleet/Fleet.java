package pecan.sim.load.fleet;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.STmsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ran.EstablishmentCause;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.sim.enb.Admission;
import pecan.sim.load.Arrivals;

/** A load test's UEs, spread evenly over its eNBs and the MMEs of their one tracking area. */
public final class Fleet {
    /** T3410, T3421 and T3430 of TS 24.301 §10.2. A UE does not try again. */
    private static final Duration PATIENCE = ofSeconds(15);

    private static final Duration BETWEEN_REPORTS = ofSeconds(1);
    private static final Duration WITHDRAWAL_PATIENCE = ofSeconds(3);
    private static final Duration WITHDRAWAL_PATIENCE_PER_UE = ofMillis(2);

    /** Scenarios number their eNBs from 1, so these count down. */
    private static final int LAST_ENB = 254;

    private static final int TAC = 1;
    private static final int ATTEMPTS = 5;

    private final Environment env;
    private final Consumer<String> progress;
    private final List<BareEnb> enbs = new ArrayList<>();
    private final List<S1Interface> interfaces = new ArrayList<>();
    private final List<BareUe> ues;
    private final Long2ObjectHashMap<BareUe> bySTmsi = new Long2ObjectHashMap<>();
    private final Map<Gummei, Gummei> gummeis = new HashMap<>();
    private @Nullable Arrivals arrivals;
    private Step<Void> driving = Step.done();
    private Timer reporting = Timer.NONE;
    private @Nullable Failure loss;
    private int failed;

    /** With fewer eNBs than wanted if {@code sim.enbs} has no addresses for more. */
    public Fleet(Environment env, Deployment core, int wantedEnbs, List<Imsi> sims, Consumer<String> progress) {
        this.env = env;
        this.progress = progress;
        Config config = core.config();
        int tac = config.mme().tacs().stream().findFirst().orElse(TAC);
        int last = Math.clamp(config.sim().enbs().size() - 2, 1, LAST_ENB);
        for (int number = last; number > Math.max(0, last - wantedEnbs); number--) {
            enbs.add(new BareEnb(env, config, number, tac));
        }
        core.nodes(NodeKind.MME).stream()
                .map(node -> node.config().mme())
                .filter(mme -> mme.serves(tac))
                .forEach(this::addInterfaces);
        ues = IntStream.range(0, sims.size())
                .mapToObj(number -> new BareUe(number, sims.get(number), interfaces.get(number % interfaces.size())))
                .toList();
    }

    public List<BareUe> ues() {
        return ues;
    }

    public List<BareUe> attached() {
        return ues.stream().filter(ue -> ue.registered && !ue.failed).toList();
    }

    public int failed() {
        return failed;
    }

    public Ipv4Address firstEnb() {
        return enbs.getFirst().address();
    }

    /** For a test that has no use of its own for the eNBs' GTP-U ports. */
    public void answerEchoes() {
        enbs.forEach(BareEnb::answerEchoes);
    }

    /** Has so many of the eNBs take no notice of Overload Start. */
    public void ignoreOverload(int count) {
        enbs.stream().limit(count).forEach(BareEnb::ignoreOverload);
    }

    public Step<Void> connect() {
        return Step.inTurn(interfaces, S1Interface::setUp);
    }

    /**
     * Runs a procedure for a UE that is free and in a fitting state. A service request, an update and a detach end with
     * the release of the connection.
     *
     * @param idleAfterAttach whether an attach does too
     * @param accepted is run when the network accepts, before any release
     */
    public Step<Void> perform(Procedure procedure, BareUe ue, boolean idleAfterAttach, Runnable accepted) {
        if (procedure != Procedure.HANDOVER && procedure != Procedure.DETACH) {
            long left = env.nanoTime() < ue.quietUntilNanos ? ue.quietUntilNanos - env.nanoTime() : 0;
            if (left > 0) {
                return Step.failed(new TurnedAway("it is backing off", Duration.ofNanos(left)));
            }
            EstablishmentCause cause = procedure == Procedure.SERVICE_REQUEST
                    ? EstablishmentCause.MO_DATA
                    : EstablishmentCause.MO_SIGNALLING;
            if (!ue.s1.admission().admits(cause, ue.registered)) {
                ue.quietUntilNanos = env.nanoTime() + Admission.WAIT_TIME.toNanos();
                return Step.failed(new TurnedAway("RRC Connection Reject", Admission.WAIT_TIME));
            }
        }
        return converse(ue, dialogue -> switch (procedure) {
            case ATTACH ->
                dialogue.attach().thenDo(accepted).then(() -> idleAfterAttach ? dialogue.askForRelease() : Step.done());
            case SERVICE_REQUEST ->
                dialogue.requestService(EstablishmentCause.MO_DATA)
                        .thenDo(accepted)
                        .then(dialogue::askForRelease);
            case TAU -> dialogue.update().thenDo(accepted).then(dialogue::awaitRelease);
            case HANDOVER -> dialogue.switchPath().thenDo(accepted);
            case DETACH -> dialogue.detach().thenDo(accepted).then(dialogue::awaitRelease);
        });
    }

    /** The same, again after each back-off until it is not {@link TurnedAway}, or has been five times. */
    public Step<Void> insist(Procedure procedure, BareUe ue, boolean idleAfterAttach, Runnable accepted) {
        Supplier<Step<Void>> attempt = () -> perform(procedure, ue, idleAfterAttach, accepted);
        Step<Void> outcome = attempt.get();
        for (int more = 1; more < ATTEMPTS; more++) {
            outcome = outcome.recover(
                    TurnedAway.class, refusal -> env.pause(refusal.backOff()).then(attempt));
        }
        return outcome.recover(TurnedAway.class, refusal -> Step.failed(new Failure(refusal.reason())));
    }

    /** Runs arrivals to their end, with a line of progress each second and at the end. Fails if S1 is lost. */
    public Step<Void> drive(Arrivals next, Supplier<String> news) {
        if (loss != null) {
            return Step.failed(loss);
        }
        arrivals = next;
        report(news);
        driving = next.run().always(() -> reporting.cancel());
        return driving.thenDo(() -> progress.accept(news.get()));
    }

    /** Attaches every UE, and leaves it connected. The first failure ends it. */
    public Step<Void> attachAll() {
        return forEach(ues, Procedure.ATTACH, "Attached", true);
    }

    /** A UE whose detach fails is counted among the {@link #failed}. */
    public Step<Void> detach(List<BareUe> leaving) {
        return leaving.isEmpty() ? Step.done() : forEach(leaving, Procedure.DETACH, "Detached", false);
    }

    /**
     * Starts no more of what it was doing, and takes its UEs and eNBs off the network as far as the time allows.
     *
     * @param abruptly leaves them all as they are, which spares a core that is about to end a storm of releases
     */
    public Step<Void> leave(boolean abruptly) {
        driving.cancel("the load test was interrupted");
        Step<Void> quiet = arrivals == null ? Step.done() : arrivals.close();
        if (abruptly) {
            return Step.done();
        }
        return env.within(
                        WITHDRAWAL_PATIENCE.plus(WITHDRAWAL_PATIENCE_PER_UE.multipliedBy(ues.size())),
                        "the core did not detach them in time",
                        quiet.then(() -> detach(attached())))
                .onFailure(failure -> {
                    progress.accept("Some UEs are still attached: " + failure.reason());
                    return Step.done();
                })
                .then(() -> Step.all(enbs.stream().map(BareEnb::stop).toList()));
    }

    /** Ends what is being driven, and whatever would be. */
    void lost(Failure cause) {
        loss = requireNonNullElse(loss, cause);
        driving.fail(loss);
        if (arrivals != null) {
            arrivals.close();
        }
    }

    Dialogue dialogueOf(BareUe ue) {
        return ue.dialogue != null ? ue.dialogue : new Dialogue(this, ue);
    }

    void rename(BareUe ue, Guti guti) {
        if (ue.guti != null) {
            bySTmsi.remove(key(ue.guti.sTmsi()), ue);
        }
        ue.guti = new Guti(gummeis.computeIfAbsent(guti.mme(), first -> first), guti.mTmsi());
        bySTmsi.put(key(guti.sTmsi()), ue);
    }

    /** The UE stays connected, since whatever the network has for it is still to come. */
    void paged(STmsi identity, S1Interface where) {
        BareUe ue = bySTmsi.get(key(identity));
        if (ue != null && ue.s1.equals(where) && ue.state() == BareUe.State.IDLE && !ue.isBusy()) {
            converse(ue, dialogue -> dialogue.requestService(EstablishmentCause.MT_ACCESS));
        }
    }

    private Step<Void> converse(BareUe ue, Function<Dialogue, Step<Void>> script) {
        Dialogue dialogue = new Dialogue(this, ue);
        ue.dialogue = dialogue;
        Step<Void> outcome = env.within(PATIENCE, "no answer in 15 s", script.apply(dialogue));
        outcome.whenEnded(_ -> ue.dialogue = null, failure -> {
            ue.dialogue = null;
            if (failure instanceof TurnedAway refusal) {
                ue.quietUntilNanos = env.nanoTime() + refusal.backOff().toNanos();
            } else {
                ue.failed = true;
                failed++;
                dialogue.askForRelease();
            }
        });
        return outcome;
    }

    private Step<Void> forEach(List<BareUe> chosen, Procedure procedure, String verb, boolean needsAll) {
        Iterator<BareUe> waiting = chosen.iterator();
        int[] done = {0};
        LongFunction<Step<Void>> start = due -> {
            BareUe ue = waiting.next();
            return env.until(() -> !ue.isBusy(), ofMillis(10))
                    .then(() -> insist(procedure, ue, false, () -> done[0]++))
                    .onFailure(failure -> {
                        if (needsAll) {
                            driving.fail(new Failure("IMSI " + ue.imsi + ": " + failure.reason()));
                            requireNonNull(arrivals).close();
                        }
                        return Step.done();
                    });
        };
        return drive(
                new Arrivals(env, Arrivals.WINDOW, chosen.size(), Arrivals.NO_DEADLINE, start),
                () -> verb + " " + done[0] + " of " + chosen.size() + " UEs");
    }

    private void report(Supplier<String> news) {
        reporting = env.schedule(BETWEEN_REPORTS, () -> {
            progress.accept(news.get());
            report(news);
        });
    }

    private void addInterfaces(MmeConfig mme) {
        List<S1Interface> ring =
                enbs.stream().map(enb -> new S1Interface(env, this, enb, mme)).toList();
        for (int place = 0; place < ring.size(); place++) {
            ring.get(place).adjoin(ring.get((place + 1) % ring.size()));
        }
        interfaces.addAll(ring);
    }

    private static long key(STmsi identity) {
        return (long) identity.mmeCode() << Integer.SIZE | Integer.toUnsignedLong(identity.mTmsi());
    }
}
