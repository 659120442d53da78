package pecan.userplane.packet;

import java.nio.ByteBuffer;
import org.agrona.collections.LongHashSet;

/**
 * One UE's connections that have shown an application's signature. When there are too many, those that have been
 * silent longest are forgotten.
 */
public final class Detections {
    private static final int GENERATION = 2048;

    private LongHashSet recent = new LongHashSet();
    private LongHashSet older = new LongHashSet();

    /** Whether the packet's connection is the application's, as this packet or an earlier one has shown. */
    public boolean includes(Signature application, PacketFields packet, ByteBuffer buffer) {
        long key = packet.connection() + application.identity();
        if (packet.opensConnection(buffer)) {
            // Its ports may have been another connection's.
            recent.remove(key);
            older.remove(key);
            return false;
        }
        if (recent.contains(key)) {
            return true;
        }
        boolean detected = older.contains(key) || application.matches(packet, buffer);
        if (detected) {
            remember(key);
        }
        return detected;
    }

    private void remember(long key) {
        if (recent.size() == GENERATION) {
            LongHashSet reused = older;
            reused.clear();
            older = recent;
            recent = reused;
        }
        recent.add(key);
    }
}
