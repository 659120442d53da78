package pecan.mme.context;

/** What happens when a procedure is asked for while another runs for the same UE. It is decided here alone. */
public final class Collisions {
    public enum Outcome {
        /** The running one is aborted. */
        TAKE_OVER,
        /** The new one starts when the running one has ended. */
        WAIT
    }

    private Collisions() {}

    public static Outcome of(UeProcedure.Kind running, UeProcedure.Kind arriving) {
        return switch (arriving) {
            // TS 24.301 §5.5.1.2.7 g, §5.5.2.3.5 c and d, §5.6.1.7 f.
            case ATTACH, UE_DETACH -> Outcome.TAKE_OVER;
            case NETWORK_DETACH, SERVICE_REQUEST -> isDetach(running) ? Outcome.WAIT : Outcome.TAKE_OVER;
        };
    }

    private static boolean isDetach(UeProcedure.Kind kind) {
        return kind == UeProcedure.Kind.UE_DETACH || kind == UeProcedure.Kind.NETWORK_DETACH;
    }
}
