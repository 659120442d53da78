package pecan.mme.context;

import pecan.runtime.step.Failure;

/** The UE's S1 connection has ended under a procedure that needs it. */
public final class ConnectionLost extends Failure {
    ConnectionLost(String reason) {
        super(reason);
    }
}
