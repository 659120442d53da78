package pecan.protocols.sctp;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.sctp.Chunk.Data;
import pecan.protocols.sctp.Chunk.GapAck;
import pecan.protocols.sctp.Chunk.OperationError;
import pecan.protocols.sctp.Chunk.Sack;

/** Keeps track of the TSNs that have arrived, and decides when to say so (§6.2, §6.7). */
final class Receiver {
    private static final Duration SACK_DELAY = ofMillis(200);
    /** How far a chunk may be ahead of the cumulative TSN. It bounds our state, and keeps SSNs from wrapping in it. */
    private static final int MAX_LEAD = 16_384;
    // With these limits a SACK fits in the smallest packet.
    private static final int MAX_GAP_ACKS = 100;
    private static final int MAX_DUPLICATES = 16;

    private final Route route;
    private final long bufferSize;
    private final Reassembly reassembly;
    private final Alarm sackDelay;
    /** The TSNs that have arrived beyond a gap, as runs from first to last. TSNs count on past 32 bits here. */
    private final NavigableMap<Long, Long> beyondGap = new TreeMap<>();

    private final List<Integer> duplicates = new ArrayList<>();
    private long cumulativeTsn;
    private boolean sackOwed;
    private boolean sackUrgent;

    Receiver(SctpHost host, Route route, Offer ours, Offer theirs) {
        this.route = route;
        this.bufferSize = ours.window();
        this.reassembly = new Reassembly(Math.min(ours.inboundStreams(), theirs.outboundStreams()));
        this.cumulativeTsn = theirs.initialTsn() - 1L;
        this.sackDelay = new Alarm(host, () -> {
            addOwedSack();
            route.flush();
        });
    }

    int cumulativeTsn() {
        return (int) cumulativeTsn;
    }

    void receive(Data chunk) {
        if (chunk.payload().isEmpty()) {
            throw new Violation(Tlv.of(Tlv.NO_USER_DATA, chunk.tsn()));
        }
        int lead = chunk.tsn() - cumulativeTsn();
        long tsn = cumulativeTsn + lead;
        sackOwed = true;
        sackUrgent |= lead != 1 || !beyondGap.isEmpty() || chunk.has(Data.IMMEDIATE_SACK);
        if (hasArrived(tsn)) {
            if (duplicates.size() < MAX_DUPLICATES) {
                duplicates.add(chunk.tsn());
            }
        } else if (lead == 1 || (lead <= MAX_LEAD && window() > 0)) {
            // The chunk that fills the first gap is taken even into a full buffer: only it can empty that.
            accept(tsn, chunk);
        }
    }

    /** The next whole message for the user. */
    @Nullable
    Data poll() {
        return reassembly.poll();
    }

    /** After a packet with DATA: acknowledges every second one, and any that shows trouble. */
    void endOfPacket() {
        if (sackUrgent || sackDelay.isRunning()) {
            addOwedSack();
        } else if (sackOwed) {
            sackDelay.restart(SACK_DELAY);
        }
    }

    void addOwedSack() {
        if (!sackOwed) {
            return;
        }
        List<GapAck> gapAcks = new ArrayList<>();
        for (Map.Entry<Long, Long> run : beyondGap.entrySet()) {
            if (gapAcks.size() == MAX_GAP_ACKS) {
                break;
            }
            gapAcks.add(new GapAck((int) (run.getKey() - cumulativeTsn), (int) (run.getValue() - cumulativeTsn)));
        }
        route.add(new Sack(cumulativeTsn(), window(), gapAcks, List.copyOf(duplicates)));
        duplicates.clear();
        sackOwed = false;
        sackUrgent = false;
        sackDelay.stop();
    }

    void stop() {
        sackDelay.stop();
    }

    private long window() {
        return Math.max(0, bufferSize - reassembly.held());
    }

    private boolean hasArrived(long tsn) {
        Map.Entry<Long, Long> run = beyondGap.floorEntry(tsn);
        return tsn <= cumulativeTsn || (run != null && tsn <= run.getValue());
    }

    private void accept(long tsn, Data chunk) {
        long last = requireNonNullElse(beyondGap.remove(tsn + 1), tsn);
        if (tsn == cumulativeTsn + 1) {
            cumulativeTsn = last;
        } else {
            Map.Entry<Long, Long> before = beyondGap.lowerEntry(tsn);
            beyondGap.put(before != null && before.getValue() == tsn - 1 ? before.getKey() : tsn, last);
        }
        if (chunk.stream() >= reassembly.streams()) {
            // §6.5: acknowledged, reported and dropped.
            route.add(new OperationError(Tlv.of(Tlv.INVALID_STREAM, chunk.stream() << 16)));
            return;
        }
        reassembly.add(tsn, chunk);
        if (reassembly.held() > bufferSize + 2 * SctpSettings.MAX_MESSAGE) {
            throw new Violation("the receive buffer is full of messages that cannot be delivered");
        }
    }
}
