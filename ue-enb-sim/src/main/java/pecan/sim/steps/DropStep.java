package pecan.sim.steps;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.Faults;
import pecan.runtime.capture.MessageName;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

@Name("drop")
@Doc("Loses the next such message. The scenario fails if none is ever sent.")
public record DropStep(
        @Doc("The message.") MessageName message,

        @Doc("Its sender: a node, an eNB such as enb1, or ue.")
        String from,

        @Doc("Its receiver. By default any.") @Nullable String to,
        @Doc("How many.") @Default("1") @Range(min = 1) int count)
        implements Action {
    @Override
    public Step<String> perform(Stage stage) {
        return stage.mishaps()
                .add(message, from, to, Faults.Effect.DROP, Duration.ZERO, count)
                .map(done -> message + " from " + from);
    }
}
