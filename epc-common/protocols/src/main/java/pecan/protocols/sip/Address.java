package pecan.protocols.sip;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;

/**
 * The value of From, To, Contact or Route, RFC 3261 §20.10.
 *
 * @param uri as it was written
 */
public record Address(String uri, Map<String, String> parameters) {
    /** As a Contact, every binding of a user (§10.2.2). */
    static final String ALL = "*";

    public static Address parse(String value) {
        List<String> parts = Syntax.split(value, ';');
        String first = parts.getFirst();
        int open = Syntax.find(first, '<', 0);
        if (open >= 0 && !first.endsWith(">")) {
            throw new MalformedException("Bad address");
        }
        String uri =
                open < 0 ? first : first.substring(open + 1, first.length() - 1).trim();
        if (!uri.equals(ALL) && !Syntax.isUri(uri)) {
            throw new MalformedException("Bad address");
        }
        return new Address(uri, Syntax.parameters(parts.subList(1, parts.size())));
    }

    public @Nullable String tag() {
        return parameters.get("tag");
    }

    public SipUri target() {
        return SipUri.parse(uri);
    }
}
