package pecan.runtime.live;

import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Tap;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Keeps what a node's tap sees until the process that writes the capture fetches it. */
final class Recordings {
    private static final int MOST_RECORDINGS = 8;
    private static final long MOST_WAITING_BYTES = 32 << 20;
    private static final int BYTES_PER_RECORD = 200;
    private static final Duration ABANDONED_AFTER = ofMinutes(1);

    private final Environment env;
    private final Map<Integer, Backlog> backlogs = new HashMap<>();
    private int lastId;

    Recordings(Environment env) {
        this.env = env;
    }

    void serve(Operations operations) {
        operations.add(
                ProcessApi.READ_TRACE,
                ue -> Step.of(new ProcessApi.Trace(env.tap().traces().read(ue.imsi()))));
        operations.add(ProcessApi.START_RECORDING, scope -> {
            if (backlogs.size() == MOST_RECORDINGS) {
                throw new Failure("this node already has " + MOST_RECORDINGS + " recordings");
            }
            backlogs.put(++lastId, new Backlog(lastId, scope));
            return Step.of(new ProcessApi.RecordingId(lastId));
        });
        operations.add(ProcessApi.READ_RECORDING, id -> Step.of(find(id).read()));
        operations.command(ProcessApi.STOP_RECORDING, id -> {
            find(id).stop();
            return Step.done();
        });
    }

    private Backlog find(ProcessApi.RecordingId id) {
        Backlog backlog = backlogs.get(id.id());
        if (backlog == null) {
            throw new Failure("there is no recording " + id.id());
        }
        return backlog;
    }

    /** Forwarding threads add to it too. Past its limit it counts what it loses, and never makes them wait. */
    private final class Backlog implements Recorder {
        private final int id;
        private final Queue<Frame> frames = new java.util.concurrent.ConcurrentLinkedQueue<>();
        private final Queue<Signal> signals = new java.util.concurrent.ConcurrentLinkedQueue<>();
        private final AtomicLong bytes = new AtomicLong();
        private final AtomicLong lost = new AtomicLong();
        private final Tap.Recording recording;
        private Timer expiry;

        Backlog(int id, Scope scope) {
            this.id = id;
            recording = env.tap().record(scope, this);
            expiry = env.schedule(ABANDONED_AFTER, this::stop);
        }

        @Override
        public void add(Frame frame) {
            keep(frames, frame, frame.data().length());
        }

        @Override
        public void add(Signal signal) {
            Octets content = signal.content();
            keep(signals, signal, content == null ? 0 : content.length());
        }

        private <T> void keep(Queue<T> queue, T item, int length) {
            if (bytes.addAndGet(length + BYTES_PER_RECORD) <= MOST_WAITING_BYTES) {
                queue.add(item);
            } else {
                lost.incrementAndGet();
            }
        }

        ProcessApi.Batch read() {
            expiry.cancel();
            expiry = env.schedule(ABANDONED_AFTER, this::stop);
            ProcessApi.Batch batch = new ProcessApi.Batch(drain(frames), drain(signals), lost.getAndSet(0));
            bytes.set(0);
            return batch;
        }

        void stop() {
            expiry.cancel();
            recording.stop();
            backlogs.remove(id);
        }

        private static <T> List<T> drain(Queue<T> queue) {
            return Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList();
        }
    }
}
