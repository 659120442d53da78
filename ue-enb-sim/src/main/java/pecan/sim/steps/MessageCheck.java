package pecan.sim.steps;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pecan.runtime.capture.MessageName;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.Durations;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

/** Looks for messages, in order, in the part of the call flow that no earlier expectation has used. */
final class MessageCheck {
    private final Stage stage;
    private final List<MessageName> expected;
    private final List<MessageName> absent;
    /** Those inside someone else's core. */
    private final List<MessageName> unseen;

    private int found;
    private int next;

    MessageCheck(Stage stage, List<MessageName> expected, List<MessageName> absent) {
        this.stage = stage;
        Predicate<MessageName> inSight =
                name -> !name.isOfTheCore() || !stage.core().nodes().isEmpty();
        this.expected = expected.stream().filter(inSight).toList();
        this.absent = absent.stream().filter(inSight).toList();
        unseen = Stream.concat(expected.stream(), absent.stream())
                .filter(inSight.negate())
                .distinct()
                .toList();
        next = stage.messagesSeen();
    }

    Step<String> run(Duration within) {
        Step<Void> looked = expected.isEmpty() ? stage.catchUp() : stage.await(this::allHaveCome, within);
        return looked.map(done -> {
            List<Signal> signals = stage.callFlow().signals();
            if (found < expected.size()) {
                String before = found == 0 ? "" : " after " + expected.get(found - 1);
                throw new Mismatch(
                        names(expected), "no " + expected.get(found) + before + " within " + Durations.format(within));
            }
            for (Signal signal : signals.subList(stage.messagesSeen(), expected.isEmpty() ? signals.size() : next)) {
                if (absent.stream().anyMatch(name -> name.matches(signal))) {
                    throw new Mismatch(
                            "no " + names(absent), signal.from() + " sent " + signal.label() + " to " + signal.to());
                }
            }
            stage.setMessagesSeen(next);
            String seen = expected.isEmpty() && !absent.isEmpty()
                    ? "no " + names(absent)
                    : expected.size() == 1 ? names(expected) : expected.size() + " messages in order";
            return unseen.isEmpty() ? seen : seen + "; not checked, being inside the other core: " + names(unseen);
        });
    }

    private boolean allHaveCome() {
        List<Signal> signals = stage.callFlow().signals();
        for (; found < expected.size() && next < signals.size(); next++) {
            Signal signal = signals.get(next);
            for (int position = 0;
                    found < expected.size() && position < signal.names().size();
                    position++) {
                found += expected.get(found).matches(signal, position) ? 1 : 0;
            }
        }
        return found == expected.size();
    }

    private static String names(List<MessageName> names) {
        return names.stream().map(MessageName::toString).collect(joining(", "));
    }
}
