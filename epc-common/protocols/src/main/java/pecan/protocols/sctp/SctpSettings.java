package pecan.protocols.sctp;

import static java.time.Duration.ofSeconds;

import java.time.Duration;

/**
 * An endpoint's limits and timers. Sizes are in octets, and buffers are each association's.
 *
 * @param streams offered in each direction; the peer may take fewer
 * @param packetSize of the largest packet that we build, from SCTP's common header on
 * @param minRto also the timeout before any round trip has been measured
 * @param maxRetransmissions in a row, of any chunk or heartbeat, before the peer counts as unreachable
 */
public record SctpSettings(
        int streams,
        int packetSize,
        int sendBuffer,
        int receiveBuffer,
        int maxAssociations,
        Duration minRto,
        Duration maxRto,
        Duration heartbeatInterval,
        int maxRetransmissions) {

    /** The longest message, in either direction. */
    public static final int MAX_MESSAGE = 256 * 1024;

    /** Less patient than §16, as suits signalling: a dead peer shows in 40 s under traffic, or in 2½ idle minutes. */
    public static final SctpSettings DEFAULT =
            new SctpSettings(32, 1400, 4 << 20, 512 << 10, 4096, ofSeconds(1), ofSeconds(5), ofSeconds(10), 8);

    public SctpSettings {
        require(streams >= 1 && streams <= 0xffff, "from 1 to 65535 streams");
        require(packetSize >= 512 && packetSize <= 65_000, "a packet size from 512 to 65000");
        require(Math.min(sendBuffer, receiveBuffer) >= MAX_MESSAGE, "buffers that hold a message of 256 kB");
        require(maxAssociations >= 1, "room for at least one association");
        require(minRto.isPositive() && minRto.compareTo(maxRto) <= 0, "a minimum RTO above 0 and within the maximum");
        require(heartbeatInterval.isPositive(), "a heartbeat interval above 0");
        require(maxRetransmissions >= 0, "0 or more retransmissions");
    }

    public SctpSettings withMaxAssociations(int limit) {
        return new SctpSettings(
                streams,
                packetSize,
                sendBuffer,
                receiveBuffer,
                limit,
                minRto,
                maxRto,
                heartbeatInterval,
                maxRetransmissions);
    }

    public SctpSettings withTimers(
            Duration minRto, Duration maxRto, Duration heartbeatInterval, int maxRetransmissions) {
        return new SctpSettings(
                streams,
                packetSize,
                sendBuffer,
                receiveBuffer,
                maxAssociations,
                minRto,
                maxRto,
                heartbeatInterval,
                maxRetransmissions);
    }

    private static void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException("expected " + expected);
        }
    }
}
