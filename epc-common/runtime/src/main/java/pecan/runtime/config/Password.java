package pecan.runtime.config;

import pecan.protocols.text.Literal;
import pecan.protocols.octets.Octets;
import static java.nio.charset.StandardCharsets.UTF_8;
/** Text that is never printed. */
public record Password(String text) implements Literal {
    public static Password parse(String text) {
        return new Password(text);
    }

    

    @Override
    public String toString() {
        return "(hidden)";
    }
}
