package pecan.junit;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.deploy.run.Ladder;
import pecan.deploy.run.Script;
import pecan.runtime.capture.MessageName;
import pecan.runtime.document.Node;
import pecan.runtime.document.Origin;
import pecan.runtime.document.Yaml;
import pecan.sim.ue.Ue;

/**
 * A whole EPC with simulated eNBs and UEs, for one test and one thread. It starts at its first use. Time passes only
 * inside a call, and as fast as the machine allows.
 *
 * <p>When the network does not do what a call expects, that throws an {@link AssertionError} with the last messages. A
 * mistake in an argument or a setting throws an {@link IllegalArgumentException}.
 */
public final class VirtualEpc {
    private static final Duration LONGEST_ADVANCE = Duration.ofDays(365);

    private final Setup setup;
    private @Nullable Session session;
    private boolean ended;

    VirtualEpc(Setup setup) {
        this.setup = setup;
    }

    /** The UE of this name under {@code ues}. For a group, use {@link #play}. */
    public VirtualUe ue(String name) {
        List<Ue> members = with(running -> running.ues(name));
        if (members.size() > 1) {
            throw new IllegalArgumentException(
                    name + " is a group of " + members.size() + " UEs; name it in the steps of play");
        }
        return new VirtualUe(this, name, members.getFirst());
    }

    /** Plays a YAML list of scenario steps. They may name the flows and calls of earlier ones. */
    public void play(String steps) {
        play(Translation.of(() -> Yaml.parse(steps, "play")));
    }

    /**
     * Starts the core with a scenario's own network, in place of the extension's, and plays its steps. The test may
     * then go on from there.
     *
     * @param scenario a file's path or a bundled scenario's name, as {@code epc run} takes them
     * @throws IllegalStateException unless it is the first use of this core
     */
    public void runScenario(String scenario) {
        if (session != null || ended) {
            throw new IllegalStateException(
                    "a scenario brings its own network, so runScenario must be a test's first call");
        }
        Translation.of(() -> start(Script.load(scenario)));
    }

    /** Lets time pass, in which timers run out and packets flow. */
    public void advance(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST_ADVANCE) > 0) {
            throw new IllegalArgumentException(
                    "time advances by 0 to " + LONGEST_ADVANCE.toDays() + " days at once, not by " + time);
        }
        use(running -> running.advance(time));
    }

    /** The virtual time. */
    public Instant now() {
        return with(Session::now);
    }

    /** Every signalling message so far, oldest first. */
    public List<Message> messages() {
        return with(Session::signals).stream().map(Message::new).toList();
    }

    /** Those that are or carry the message that a scenario names so, such as {@code x2ap/HandoverRequest}. */
    public List<Message> messages(String name) {
        MessageName wanted = MessageName.parse(name);
        return with(Session::signals).stream()
                .filter(wanted::matches)
                .map(Message::new)
                .toList();
    }

    /** The call flow so far, drawn for people. Its layout may change. */
    public String callFlow() {
        return Ladder.of(with(Session::signals), Integer.MAX_VALUE);
    }

    /** Writes the packets so far as pcapng, in place of any such file. */
    public void writeCapture(Path file) {
        use(running -> running.writeCapture(file));
    }

    /** Plays one step, whose keys have words for values. */
    void step(String origin, String name, Map<String, String> keys) {
        Origin place = Origin.of(origin);
        List<Node.Entry> entries = keys.entrySet().stream()
                .map(key -> new Node.Entry(key.getKey(), place, new Node.Scalar(key.getValue(), place)))
                .toList();
        Node step = new Node.Mapping(List.of(new Node.Entry(name, place, new Node.Mapping(entries, place))), place);
        play(new Node.Sequence(List.of(step), place));
    }

    void end(boolean audited) {
        ended = true;
        if (session != null) {
            session.end(audited);
        }
    }

    private void play(Node steps) {
        use(running -> running.play(steps));
    }

    private void use(Consumer<Session> work) {
        with(running -> {
            work.accept(running);
            return running;
        });
    }

    private <T> T with(Function<Session, T> work) {
        if (ended) {
            throw new IllegalStateException("this VirtualEpc has ended with its test");
        }
        return Translation.of(
                () -> work.apply(session != null ? session : start(new Script("network", setup.network()))));
    }

    private Session start(Script script) {
        Session started = new Session(setup, script);
        session = started;
        started.begin();
        return started;
    }
}
