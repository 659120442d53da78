package pecan.protocols.sctp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Chunk.Data;
import pecan.protocols.sctp.Chunk.GapAck;
import pecan.protocols.sctp.Chunk.Sack;

/** Fragments messages, and sends each chunk until the peer has it (§6.1 to §6.3, §7.2.4). TSNs compare by difference. */
final class Sender {
    private static final int MAX_BURST_PACKETS = 4;
    private static final int MISSES_FOR_FAST_RETRANSMIT = 3;

    private enum Status {
        QUEUED,
        IN_FLIGHT,
        GAP_ACKED,
        LOST
    }

    private static final class Outgoing {
        final Data data;
        final int size;
        Status status = Status.QUEUED;
        int misses;
        boolean fastRetransmitted;

        Outgoing(Data data) {
            this.data = data;
            this.size = Data.HEADER + data.payload().length();
        }
    }

    private final SctpHost host;
    private final Route route;
    private final int bufferSize;
    private final int mtu;
    private final CongestionWindow congestion;
    private final Alarm t3;
    private final char[] nextSsn;
    private final Deque<Outgoing> queued = new ArrayDeque<>();
    /** Every chunk sent and not cumulatively acknowledged, in TSN order. */
    private final Deque<Outgoing> outstanding = new ArrayDeque<>();
    /** The octets of the chunks in each status. */
    private final int[] octets = new int[Status.values().length];

    private int buffered;
    private int nextTsn;
    private int cumulativeAck;
    private long peerWindow;
    private long lastSentNanos;
    private boolean fastRetransmitDue;
    /** In fast recovery, the chunk whose acknowledgement ends it. */
    private @Nullable Outgoing recoveryEnd;
    /** The chunk sent into a closed window. */
    private @Nullable Outgoing probe;
    /** The chunk whose round trip is being measured. */
    private @Nullable Outgoing timed;

    private long timedSinceNanos;

    Sender(SctpHost host, SctpSettings settings, Route route, Offer ours, Offer theirs) {
        this.host = host;
        this.route = route;
        this.bufferSize = settings.sendBuffer();
        this.mtu = (settings.packetSize() - Packet.HEADER) & ~3;
        this.congestion = new CongestionWindow(mtu);
        this.t3 = new Alarm(host, this::timeOut);
        this.nextSsn = new char[Math.min(ours.outboundStreams(), theirs.inboundStreams())];
        this.nextTsn = ours.initialTsn();
        this.cumulativeAck = nextTsn - 1;
        this.peerWindow = theirs.window();
    }

    int streams() {
        return nextSsn.length;
    }

    boolean isIdle() {
        return buffered == 0;
    }

    /** Takes the whole message, unless the buffer has no room for it. */
    boolean enqueue(int stream, int ppid, Octets message) {
        int length = message.length();
        if (buffered > 0 && length > bufferSize - buffered) {
            return false;
        }
        if (buffered == 0) {
            congestion.idled((host.nanoTime() - lastSentNanos) / route.rto().toNanos());
        }
        int ssn = nextSsn[stream]++;
        for (int from = 0; from < length; from += mtu - Data.HEADER) {
            int to = Math.min(length, from + mtu - Data.HEADER);
            int flags = (from == 0 ? Data.BEGINNING : 0) | (to == length ? Data.ENDING : 0);
            Outgoing chunk = new Outgoing(new Data(flags, nextTsn++, stream, ssn, ppid, message.slice(from, to)));
            queued.add(chunk);
            octets[Status.QUEUED.ordinal()] += chunk.size;
            buffered += chunk.size;
        }
        return true;
    }

    /** Whether {@link #transmit} would send a new chunk. */
    boolean hasNewChunkReady() {
        Outgoing next = queued.peek();
        int inFlight = octets(Status.IN_FLIGHT);
        return next != null
                && octets(Status.LOST) == 0
                && inFlight < congestion.size()
                && (inFlight + next.size <= peerWindow || outstanding.isEmpty());
    }

    /** Adds to the route what the windows allow: lost chunks first, then new ones. */
    void transmit() {
        int burst = MAX_BURST_PACKETS * mtu - (octets(Status.LOST) > 0 ? retransmit() : 0);
        while (burst > 0 && hasNewChunkReady()) {
            Outgoing chunk = queued.remove();
            outstanding.add(chunk);
            lastSentNanos = host.nanoTime();
            if (chunk.size > peerWindow) {
                probe = chunk;
            } else if (timed == null) {
                timed = chunk;
                timedSinceNanos = lastSentNanos;
            }
            burst -= send(chunk);
        }
        if (!outstanding.isEmpty() && !t3.isRunning()) {
            t3.restart(route.rto());
        }
    }

    /** §6.2.1. */
    void acknowledge(Sack sack) {
        int advance = sack.cumulativeTsn() - cumulativeAck;
        if (advance < 0) {
            return;
        }
        int inFlightBefore = octets(Status.IN_FLIGHT);
        int acked = acknowledgeUpTo(sack.cumulativeTsn());
        if (!sack.gapAcks().isEmpty() || octets(Status.GAP_ACKED) > 0) {
            acked += acknowledgeGaps(sack.gapAcks(), advance > 0);
        }
        if (recoveryEnd == null) {
            congestion.acknowledged(acked, inFlightBefore);
        }
        peerWindow = sack.window();
        if (probe != null) {
            // §6.1: a peer that answers is alive, however long its window stays closed.
            route.answered();
            if (probe.size <= peerWindow) {
                markLost(probe);
                probe = null;
            }
        }
    }

    /** Frees the chunks as far as a TSN, and gives the octets that were not acknowledged before. */
    int acknowledgeUpTo(int tsn) {
        if (tsn - cumulativeAck > outstanding.size()) {
            throw new Violation("acknowledged a TSN that was never sent");
        }
        int acked = 0;
        while (tsn - cumulativeAck > 0) {
            Outgoing chunk = outstanding.remove();
            acked += markAcked(chunk);
            octets[Status.GAP_ACKED.ordinal()] -= chunk.size;
            buffered -= chunk.size;
            cumulativeAck++;
            if (chunk == recoveryEnd) {
                recoveryEnd = null;
            }
            t3.stop();
        }
        return acked;
    }

    void stop() {
        t3.stop();
    }

    private int acknowledgeGaps(List<GapAck> gapAcks, boolean advanced) {
        int acked = 0;
        int missingBelow = 0;
        int offset = 0;
        int block = 0;
        for (Outgoing chunk : outstanding) {
            offset++;
            while (block < gapAcks.size() && gapAcks.get(block).end() < offset) {
                block++;
            }
            if (block < gapAcks.size() && gapAcks.get(block).start() <= offset) {
                if (chunk.status != Status.GAP_ACKED || (advanced && recoveryEnd != null)) {
                    missingBelow = offset;
                }
                acked += markAcked(chunk);
            } else if (chunk.status == Status.GAP_ACKED) {
                // The peer has dropped it again, as it may until the cumulative TSN passes.
                move(chunk, Status.IN_FLIGHT);
            }
        }
        countMisses(missingBelow);
        return acked;
    }

    /** §7.2.4: a chunk that later ones have overtaken three times is lost. */
    private void countMisses(int amongFirst) {
        Iterator<Outgoing> chunks = outstanding.iterator();
        for (int i = 0; i < amongFirst; i++) {
            Outgoing chunk = chunks.next();
            if (chunk.status == Status.IN_FLIGHT
                    && !chunk.fastRetransmitted
                    && ++chunk.misses >= MISSES_FOR_FAST_RETRANSMIT) {
                chunk.fastRetransmitted = true;
                markLost(chunk);
                if (recoveryEnd == null) {
                    recoveryEnd = outstanding.getLast();
                    congestion.lossReported();
                    fastRetransmitDue = true;
                }
            }
        }
    }

    /** The first packet of a fast retransmission ignores the congestion window. */
    private int retransmit() {
        int room = Math.clamp(
                congestion.size() - octets(Status.IN_FLIGHT), fastRetransmitDue ? mtu : 0, MAX_BURST_PACKETS * mtu);
        fastRetransmitDue = false;
        int sent = 0;
        for (Outgoing chunk : outstanding) {
            if (chunk.status == Status.LOST) {
                if (sent + chunk.size > room) {
                    break;
                }
                if (chunk == outstanding.getFirst()) {
                    t3.stop();
                }
                sent += send(chunk);
            }
        }
        return sent;
    }

    /** §6.3.3. */
    private void timeOut() {
        if (!route.survivesTimeout()) {
            return;
        }
        if (probe == null) {
            congestion.timedOut();
        }
        recoveryEnd = null;
        for (Outgoing chunk : outstanding) {
            if (chunk.status == Status.IN_FLIGHT || chunk == outstanding.getFirst()) {
                markLost(chunk);
            }
        }
        retransmit();
        t3.restart(route.rto());
        route.flush();
    }

    private int send(Outgoing chunk) {
        move(chunk, Status.IN_FLIGHT);
        chunk.misses = 0;
        route.add(chunk.data);
        return chunk.size;
    }

    private int markAcked(Outgoing chunk) {
        if (chunk.status == Status.GAP_ACKED) {
            return 0;
        }
        if (chunk == timed) {
            route.measured(host.nanoTime() - timedSinceNanos);
            timed = null;
        }
        if (chunk == probe) {
            probe = null;
        }
        route.answered();
        move(chunk, Status.GAP_ACKED);
        return chunk.size;
    }

    /** Karn's rule: after a retransmission, an acknowledgement does not tell the round trip. */
    private void markLost(Outgoing chunk) {
        timed = null;
        move(chunk, Status.LOST);
    }

    private void move(Outgoing chunk, Status status) {
        octets[chunk.status.ordinal()] -= chunk.size;
        octets[status.ordinal()] += chunk.size;
        chunk.status = status;
    }

    private int octets(Status status) {
        return octets[status.ordinal()];
    }
}
