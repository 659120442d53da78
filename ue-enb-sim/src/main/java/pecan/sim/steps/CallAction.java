package pecan.sim.steps;

import pecan.runtime.document.Located;
import pecan.runtime.step.Step;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

/** A step on a call that has been dialled. */
sealed interface CallAction extends Action permits AnswerStep, HangUpStep, HoldStep, ResumeStep, TalkStep {
    Located<String> call();

    Step<String> perform(Stage stage, CallEnds ends);

    @Override
    default void check(Cast cast) {
        cast.requireCall(call());
    }

    @Override
    default Step<String> perform(Stage stage) {
        return perform(stage, stage.call(call()));
    }
}
