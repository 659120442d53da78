package pecan.protocols.nas.layout;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** An IE that a later release added for the values that an older IE cannot hold. */
public interface Extension<T> {
    /** The added IE's value part, or null if the older IE says it all. */
    @Nullable
    Octets encode(T value);

    /** The older IE's value, corrected by the added one. */
    T refine(T value, OctetReader in);
}
