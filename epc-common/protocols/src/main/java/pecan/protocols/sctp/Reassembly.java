package pecan.protocols.sctp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Chunk.Data;

/** Joins fragments into messages (§6.9), and releases each when its own stream's turn has come (§6.6). */
final class Reassembly {
    /** What holding a chunk costs at least, so that tiny ones cannot fill the memory. */
    private static final int MIN_COST = 64;

    /** Neighbouring fragments of one message. */
    private record Run(long first, long last, int length) {}

    private final char[] nextSsn;
    private final Map<Long, Data> fragments = new HashMap<>();
    private final NavigableMap<Long, Run> runsByFirstTsn = new TreeMap<>();
    private final Map<Integer, Data> earlyByStreamAndSsn = new HashMap<>();
    private final Deque<Data> ready = new ArrayDeque<>();
    private long held;

    Reassembly(int streams) {
        nextSsn = new char[streams];
    }

    int streams() {
        return nextSsn.length;
    }

    /** How much of the receive buffer is in use. */
    long held() {
        return held;
    }

    /** Takes a chunk that has not come before, with its TSN counted on past 32 bits. */
    void add(long tsn, Data chunk) {
        if (chunk.has(Data.BEGINNING) && chunk.has(Data.ENDING)) {
            order(chunk);
            return;
        }
        fragments.put(tsn, chunk);
        held += cost(chunk);
        Run run = new Run(tsn, tsn, chunk.payload().length());
        if (continues(tsn - 1)) {
            Run before = requireNonNull(runsByFirstTsn.lowerEntry(tsn)).getValue();
            run = new Run(before.first, tsn, before.length + run.length);
        }
        if (continues(tsn)) {
            Run after = requireNonNull(runsByFirstTsn.remove(tsn + 1));
            run = new Run(run.first, after.last, run.length + after.length);
        }
        if (run.length > SctpSettings.MAX_MESSAGE) {
            throw new Violation("message longer than " + SctpSettings.MAX_MESSAGE + " octets");
        }
        if (fragment(run.first).has(Data.BEGINNING) && fragment(run.last).has(Data.ENDING)) {
            runsByFirstTsn.remove(run.first);
            order(join(run));
        } else {
            runsByFirstTsn.put(run.first, run);
        }
    }

    /** The next whole message for the user. */
    @Nullable
    Data poll() {
        return ready.poll();
    }

    /** Whether the fragments at this TSN and the next are both here, and parts of one message. */
    private boolean continues(long tsn) {
        Data left = fragments.get(tsn);
        Data right = fragments.get(tsn + 1);
        if (left == null || right == null || (left.has(Data.ENDING) && right.has(Data.BEGINNING))) {
            return false;
        }
        if (left.has(Data.ENDING)
                || right.has(Data.BEGINNING)
                || left.stream() != right.stream()
                || left.has(Data.UNORDERED) != right.has(Data.UNORDERED)
                || (!left.has(Data.UNORDERED) && left.ssn() != right.ssn())) {
            throw new Violation("fragments of different messages are mixed");
        }
        return true;
    }

    private Data join(Run run) {
        Data first = fragment(run.first);
        byte[] message = new byte[run.length];
        int offset = 0;
        for (long tsn = run.first; tsn <= run.last; tsn++) {
            Data fragment = requireNonNull(fragments.remove(tsn));
            fragment.payload().copyTo(message, offset);
            offset += fragment.payload().length();
            held -= cost(fragment);
        }
        return new Data(first.flags(), first.tsn(), first.stream(), first.ssn(), first.ppid(), Octets.wrap(message));
    }

    private void order(Data message) {
        int stream = message.stream();
        if (message.has(Data.UNORDERED)) {
            ready.add(message);
        } else if (message.ssn() == nextSsn[stream]) {
            for (Data next = message; next != null; next = takeEarly(stream, ++nextSsn[stream])) {
                ready.add(next);
            }
        } else if (earlyByStreamAndSsn.putIfAbsent(stream << 16 | message.ssn(), message) == null) {
            held += cost(message);
        } else {
            throw new Violation("stream sequence number used twice");
        }
    }

    private @Nullable Data takeEarly(int stream, int ssn) {
        Data message = earlyByStreamAndSsn.remove(stream << 16 | ssn);
        held -= message == null ? 0 : cost(message);
        return message;
    }

    private Data fragment(long tsn) {
        return requireNonNull(fragments.get(tsn));
    }

    private static int cost(Data chunk) {
        return Math.max(MIN_COST, chunk.payload().length());
    }
}
