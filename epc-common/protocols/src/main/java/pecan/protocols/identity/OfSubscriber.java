package pecan.protocols.identity;

import org.jspecify.annotations.Nullable;

/** Something that belongs to one subscriber. A log line that has it as an argument is about that subscriber. */
public interface OfSubscriber {
    /** Null while the UE has not said who it is. */
    @Nullable
    Imsi subscriber();
}
