package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.ue.Rejected;

/** The refusal that a step expects. */
public record Rejection(
        @Doc("The EMM cause, by number.") @Shorthand @Range(min = 0, max = 255) @Nullable
        Integer emm,

        @Doc("The ESM cause, by number.") @Range(min = 0, max = 255) @Nullable
        Integer esm,

        @Doc("Authentication Reject, which has no cause.") @Default("false")
        boolean authentication) {

    /** Turns the expected refusal into a success, and anything else into a failure. */
    static Step<String> check(@Nullable Rejection expected, Step<String> request) {
        if (expected == null) {
            return request.recover(Rejected.class, rejected -> Step.failed(new Mismatch("success", rejected.reason())));
        }
        return request.<String>then(outcome -> Step.failed(new Mismatch(expected, outcome)))
                .recover(
                        Rejected.class,
                        rejected -> expected.matches(rejected)
                                ? Step.of(rejected.reason())
                                : Step.failed(new Mismatch(expected, rejected.reason())));
    }

    private boolean matches(Rejected rejected) {
        return (emm == null || new EmmCause(emm).equals(rejected.emmCause()))
                && (esm == null || new EsmCause(esm).equals(rejected.esmCause()))
                && (!authentication || (rejected.emmCause() == null && rejected.esmCause() == null));
    }

    @Override
    public String toString() {
        return (authentication ? "Authentication Reject" : "a reject")
                + (emm == null ? "" : ", EMM cause " + new EmmCause(emm))
                + (esm == null ? "" : ", ESM cause " + new EsmCause(esm));
    }
}
