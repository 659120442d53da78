package pecan.runtime.live;

import pecan.runtime.step.Failure;

/** A request may have reached a node, and no answer has come: nobody knows whether it was carried out. */
public final class Unanswered extends Failure {
    Unanswered(String reason) {
        super(reason);
    }
}
