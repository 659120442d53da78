package pecan.sim.steps;

import pecan.runtime.document.Noun;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

/** A step of a scenario. */
@Noun("step")
public sealed interface Action
        permits UeAction,
                CallStep,
                CallAction,
                ChangeCellStep,
                X2Step,
                ResetStep,
                StopEnbStep,
                CapacityStep,
                TryStep,
                GuardStep,
                DisturbStep,
                CutStep,
                CrashStep,
                RestartStep,
                DropStep,
                DelayStep,
                DuplicateStep,
                RepeatStep,
                ParallelStep,
                WaitStep,
                ExpectStep,
                AuditStep {
    /** Checks the names that the step uses, before anything starts. */
    default void check(Cast cast) {}

    /** Gives a few words on what came of it. */
    Step<String> perform(Stage stage);
}
