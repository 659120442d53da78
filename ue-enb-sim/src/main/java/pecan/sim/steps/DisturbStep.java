package pecan.sim.steps;

import java.time.Duration;
import java.util.List;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.runtime.world.Harm;
import pecan.sim.scenario.Stage;

@Name("disturb")
@Doc("Makes the link between two parties bad for a time, and goes on to the next step. Only a virtual run can.")
public record DisturbStep(
        @Doc("Two nodes or eNBs, such as [mme, enb1].") List<String> between,

        @Doc("The share of datagrams that are lost.") @Default("0") @Range(min = 0, max = 1)
        double loss,

        @Doc("The share that arrive twice.") @Default("0") @Range(min = 0, max = 1)
        double duplication,

        @Doc("The most that each is delayed, which reorders them.") @Default("0s")
        Duration jitter,

        @Doc("How long it lasts.") @Name("for") Duration time)
        implements Action {

    public DisturbStep {
        requireTwo(between);
    }

    static void requireTwo(List<String> between) {
        if (between.size() != 2) {
            throw new IllegalArgumentException("between takes two names, as in [mme, sgw]");
        }
    }

    @Override
    public Step<String> perform(Stage stage) {
        stage.backstage()
                .disturb(
                        stage.mishaps().addressesOf(between.getFirst()),
                        stage.mishaps().addressesOf(between.getLast()),
                        new Harm(loss, duplication, jitter),
                        time);
        return Step.of(String.join(" and ", between) + " for " + Durations.format(time));
    }
}
