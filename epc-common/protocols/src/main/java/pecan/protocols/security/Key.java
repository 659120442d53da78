package pecan.protocols.security;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Literal;

/** A secret. It never prints itself, so a record that holds one is safe in a log or a reply. */
public record Key(Octets octets) implements Literal {
    /** Reads a 128-bit key, the only kind that people type. */
    public static Key parse(String hex) {
        if (!hex.matches("\\p{XDigit}{32}")) {
            throw new IllegalArgumentException("expected a key of 32 hex digits");
        }
        return new Key(Octets.parse(hex));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && MessageDigest.isEqual(octets.toArray(), that.octets.toArray());
    }

    @Override
    public int hashCode() {
        return octets.hashCode();
    }

    @Override
    public String toString() {
        return "(hidden)";
    }
}
