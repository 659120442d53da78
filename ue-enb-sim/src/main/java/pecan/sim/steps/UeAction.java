package pecan.sim.steps;

import pecan.runtime.document.Located;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

/** A step that a UE, or each UE of a group, takes by itself. */
sealed interface UeAction extends Action
        permits AttachStep,
                DetachStep,
                PowerOffStep,
                PurgeStep,
                ConnectStep,
                DisconnectStep,
                ReleaseStep,
                ServiceRequestStep,
                TauStep,
                ReallocateGutiStep,
                MoveStep,
                RadioFailureStep,
                PingStep,
                FlowStep,
                BrowseStep,
                RequestBearerStep,
                ReleaseBearerStep,
                PolicyStep,
                SubscriptionStep,
                TopUpStep,
                RegisterStep,
                DeregisterStep,
                RecoverStep {
    Located<String> ue();

    Step<String> perform(Stage stage, Ue device);

    @Override
    default void check(Cast cast) {
        cast.requireUe(ue());
    }

    @Override
    default Step<String> perform(Stage stage) {
        return stage.each(ue(), device -> perform(stage, device));
    }
}
