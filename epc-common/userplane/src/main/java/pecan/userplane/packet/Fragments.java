package pecan.userplane.packet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers what was decided for the first pieces of the latest datagrams, so that their other pieces follow them. */
public final class Fragments<T> {
    private static final int REMEMBERED = 32;

    private final long[] datagrams = new long[REMEMBERED];
    private final List<@Nullable T> decisions = new ArrayList<>(Collections.nCopies(REMEMBERED, null));
    private int next;

    public void remember(PacketFields first, T decision) {
        datagrams[next] = first.datagram();
        decisions.set(next, decision);
        next = (next + 1) % REMEMBERED;
    }

    /** Null if the first piece has not come, or came too long ago. */
    public @Nullable T recall(PacketFields later) {
        long datagram = later.datagram();
        for (int age = 1; age <= REMEMBERED; age++) {
            int slot = Math.floorMod(next - age, REMEMBERED);
            if (datagrams[slot] == datagram) {
                return decisions.get(slot);
            }
        }
        return null;
    }
}
