package pecan.runtime.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Traces;

/** The operations that every live node has: those of its process. */
public final class ProcessApi {
    public static final int PORT = 9636;

    public static final Operation<Operation.Nothing, Health> HEALTH = Operation.query("health", Health.class);
    public static final Operation<Operation.Nothing, Operation.Nothing> START =
            Operation.command("start", Operation.Nothing.class);
    public static final Operation<Operation.Nothing, Operation.Nothing> STOP =
            Operation.command("stop", Operation.Nothing.class);
    public static final Operation<Scope, RecordingId> START_RECORDING =
            new Operation<>("recording/start", Scope.class, RecordingId.class);
    public static final Operation<RecordingId, Batch> READ_RECORDING =
            new Operation<>("recording/read", RecordingId.class, Batch.class);
    public static final Operation<RecordingId, Operation.Nothing> STOP_RECORDING =
            Operation.command("recording/stop", RecordingId.class);

    /** A UE's latest messages at this node, from the first call on. */
    public static final Operation<Traced, Trace> READ_TRACE = new Operation<>("trace/read", Traced.class, Trace.class);

    /** Collects garbage first, which stops the node for a moment. */
    public static final Operation<Operation.Nothing, Heap> HEAP =
            new Operation<>("heap", Operation.Nothing.class, Heap.class);

    private ProcessApi() {}

    public record Heap(long liveBytes) {}

    /** @param state the folder that holds the node's stores, which tells one core from another */
    public record Health(
            String name, long pid, boolean ready, @Nullable String waitingFor, String state) {}

    public record RecordingId(int id) {}

    /** @param lost how many records did not fit since the last read */
    public record Batch(List<Frame> frames, List<Signal> signals, long lost) {}

    public record Traced(Imsi imsi) {}

    public record Trace(List<Traces.Message> messages) {}
}
