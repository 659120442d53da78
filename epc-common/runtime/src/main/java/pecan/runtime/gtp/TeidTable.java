package pecan.runtime.gtp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;

/** Gives out a node's TEIDs and finds their owners. They are random, so that a stale or guessed one rarely matches. */
public final class TeidTable<T> {
    private final Map<Teid, T> owners = new LinkedHashMap<>();
    private final RandomGenerator random;

    public TeidTable(RandomGenerator random) {
        this.random = random;
    }

    public Teid allocate(T owner) {
        return allocate(owner, _ -> true);
    }

    public Teid allocate(T owner, Predicate<Teid> suits) {
        while (true) {
            Teid teid = new Teid(random.nextInt());
            if (!teid.equals(Teid.ZERO) && suits.test(teid) && owners.putIfAbsent(teid, owner) == null) {
                return teid;
            }
        }
    }

    public @Nullable T find(Teid teid) {
        return owners.get(teid);
    }

    public void release(Teid teid) {
        owners.remove(teid);
    }

    public int size() {
        return owners.size();
    }
}
