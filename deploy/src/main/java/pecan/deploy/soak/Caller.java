package pecan.deploy.soak;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

/** The user of one UE, who does one thing after another at random. It lives on the simulator's thread. */
final class Caller {
    /** Someone who is kept waiting for longer switches off and on. */
    private static final Duration PATIENCE = ofSeconds(3);

    private static final Duration PING_PATIENCE = ofSeconds(1);
    private static final Duration BETWEEN_LOOKS = ofMillis(50);
    private static final int LONGEST_PAUSE_MILLIS = 4000;
    private static final int PINGS = 4;

    enum Activity {
        ATTACH,
        DETACH,
        RELEASE,
        SERVICE_REQUEST,
        HANDOVER,
        IDLE_MOVE,
        TRAFFIC
    }

    /** Is told how each activity has ended. */
    interface Listener {
        void ended(Activity activity, @Nullable Failure failure);
    }

    private final Simulator simulator;
    private final Environment env;
    private final Ue ue;
    private final TrafficWitness traffic;
    private final SqnWitness challenges;
    private final RandomGenerator random;
    private final Listener listener;
    private Step<Void> doing = Step.done();
    private boolean troubled;
    private boolean stopped;

    Caller(
            Simulator simulator,
            Ue ue,
            TrafficWitness traffic,
            SqnWitness challenges,
            RandomGenerator random,
            Listener listener) {
        this.simulator = simulator;
        this.ue = ue;
        this.traffic = traffic;
        this.challenges = challenges;
        this.random = random;
        this.listener = listener;
        env = simulator.env();
    }

    Imsi imsi() {
        return ue.profile().imsi();
    }

    TrafficWitness traffic() {
        return traffic;
    }

    SqnWitness challenges() {
        return challenges;
    }

    void goOn() {
        env.schedule(ofMillis(random.nextInt(LONGEST_PAUSE_MILLIS)), () -> {
            if (!stopped) {
                doing = attempt(choose()).always(this::goOn);
            }
        });
    }

    /** Stops the churn. The step ends once the UE has service, however long that takes. */
    Step<Void> settle() {
        stopped = true;
        return doing.shielded().then(this::getService);
    }

    Step<Void> leave() {
        return attempt(Activity.DETACH);
    }

    private Step<Void> getService() {
        return (needsAttach() ? attempt(Activity.ATTACH) : Step.done())
                .then(() -> attempt(Activity.TRAFFIC))
                .then(() -> troubled ? env.pause(PING_PATIENCE).then(this::getService) : Step.done());
    }

    private boolean needsAttach() {
        return troubled || ue.registration().pdns().isEmpty();
    }

    private Activity choose() {
        if (needsAttach()) {
            return Activity.ATTACH;
        }
        return switch (random.nextInt(10)) {
            case 0 -> Activity.DETACH;
            case 1, 2, 3 -> ue.isConnected() ? Activity.RELEASE : Activity.SERVICE_REQUEST;
            case 4, 5 -> ue.isConnected() ? Activity.HANDOVER : Activity.IDLE_MOVE;
            default -> Activity.TRAFFIC;
        };
    }

    /** This step does not fail. */
    private Step<Void> attempt(Activity activity) {
        return env.within(PATIENCE, "it has taken too long", Step.start(() -> perform(activity)))
                .thenDo(() -> {
                    troubled = false;
                    listener.ended(activity, null);
                })
                .onFailure(failure -> {
                    troubled = true;
                    listener.ended(activity, failure);
                    return Step.done();
                });
    }

    private Step<Void> perform(Activity activity) {
        return switch (activity) {
            case ATTACH -> ue.attach(AttachType.EPS, PdnOptions.DEFAULT);
            case DETACH -> ue.detach(false);
            case RELEASE ->
                simulator
                        .connectionOf(ue)
                        .orElseThrow(() -> new Failure("its eNB has no connection"))
                        .askForRelease(Cause.USER_INACTIVITY)
                        .then(ue::awaitRelease);
            case SERVICE_REQUEST -> ue.requestService();
            case HANDOVER, IDLE_MOVE -> move();
            case TRAFFIC ->
                Step.inTurn(
                        Collections.nCopies(PINGS, Stage.connectionOf(ue, null).address()), this::ping);
        };
    }

    private Step<Void> move() {
        List<Cell> others = simulator.enbs().stream()
                .flatMap(enb -> enb.cells().stream())
                .filter(cell -> !cell.equals(ue.radio().serving()))
                .toList();
        Cell goal = others.get(random.nextInt(others.size()));
        ue.radio().moveTo(goal.position());
        return env.until(() -> goal.equals(ue.radio().serving()) && simulator.isAtRest(ue), BETWEEN_LOOKS);
    }

    private Step<Void> ping(IpAddress own) {
        traffic.sent();
        return Ping.run(env, ue.ip(), own, simulator.pdn().addressFor(own), 1, traffic.packetSize(), PING_PATIENCE)
                .thenDo(replies -> {
                    if (replies.isEmpty()) {
                        throw new Failure("a ping has had no reply");
                    }
                });
    }
}
