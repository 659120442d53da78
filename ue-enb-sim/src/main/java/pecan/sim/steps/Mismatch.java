package pecan.sim.steps;

import pecan.runtime.step.Failure;

/** The network did not do what the scenario says. */
final class Mismatch extends Failure {
    Mismatch(Object expected, Object happened) {
        super("the network did something else\n  expected: " + expected + "\n  happened: " + happened);
    }
}
