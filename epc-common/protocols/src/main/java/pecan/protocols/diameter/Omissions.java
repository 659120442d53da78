package pecan.protocols.diameter;

import org.jspecify.annotations.Nullable;

/** Where a message changes a rule or a media component, what it leaves out stays as it was. */
public final class Omissions {
    private Omissions() {}

    public static <T> @Nullable T either(@Nullable T given, @Nullable T old) {
        return given != null ? given : old;
    }
}
