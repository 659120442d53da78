package pecan.runtime.admin;

import pecan.runtime.step.Step;

/** Reaches the operations of a core's nodes, by node name, in either world. */
public interface Admin {
    <Q, R> Step<R> call(String node, Operation<Q, R> operation, Q request);

    default <R> Step<R> ask(String node, Operation<Operation.Nothing, R> query) {
        return call(node, query, Operation.NOTHING);
    }
}
