package pecan.sim.steps;

import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import pecan.protocols.layout.RecordShape;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

/** Compares a record of expected facts, where null means "any", with the same record as the simulator fills it. */
final class Facts {
    private Facts() {}

    static <R> Step<String> check(Stage stage, RecordShape<R> shape, R named, Supplier<R> present, Duration within) {
        String expected = describe(shape, named, named);
        if (expected.isEmpty()) {
            throw new Failure("it names nothing to check");
        }
        return stage.await(() -> describe(shape, named, present.get()).equals(expected), within)
                .map(done -> {
                    String actual = describe(shape, named, present.get());
                    if (!actual.equals(expected)) {
                        throw new Mismatch(expected, actual);
                    }
                    return actual;
                });
    }

    /** The other's values for the facts that the first names. */
    private static <R> String describe(RecordShape<R> shape, R named, R other) {
        StringJoiner facts = new StringJoiner(", ");
        for (int i = 0; i < shape.components().size(); i++) {
            Object wanted = shape.get(named, i);
            if (wanted != null && !wanted.equals(List.of())) {
                facts.add(shape.components().get(i).getName() + " "
                        + switch (shape.get(other, i)) {
                            case null -> "none";
                            case Enum<?> constant -> Names.of(constant);
                            case Duration time -> Durations.format(time);
                            case Object value -> value.toString();
                        });
            }
        }
        return facts.toString();
    }
}
