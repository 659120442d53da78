package pecan.protocols.ran;

import static pecan.protocols.per.Variant.ALIGNED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.per.PerType;

/** An IE that we use: its identity, and the type of its value. */
public record Ie<T>(IeIdentity identity, PerType<T> type) {
    public int id() {
        return identity.id();
    }

    public RawIe encode(Criticality criticality, T value) {
        return new RawIe(id(), criticality, ALIGNED.encode(type, value));
    }

    public T decode(RawIe ie) {
        return ALIGNED.decode(type, ie.value());
    }

    /** The first value of this IE in a container, or null if it is absent or cannot be read. */
    public @Nullable T findIn(List<RawIe> container) {
        for (RawIe ie : container) {
            if (ie.id() == id()) {
                try {
                    return decode(ie);
                } catch (MalformedException _) {
                    return null;
                }
            }
        }
        return null;
    }
}
