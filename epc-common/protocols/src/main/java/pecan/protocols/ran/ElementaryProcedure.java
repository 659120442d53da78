package pecan.protocols.ran;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry in a protocol's list of elementary procedures. */
public interface ElementaryProcedure {
    int code();

    Criticality criticality();

    /** The ASN.1 names of the messages that it has, in the order of {@link Kind}. */
    List<String> messages();

    default @Nullable String messageName(Kind kind) {
        return kind.ordinal() < messages().size() ? messages().get(kind.ordinal()) : null;
    }
}
