package pecan.protocols.identity;

import java.util.HexFormat;
import pecan.protocols.text.Literal;

/** A GTP tunnel endpoint identifier, written in hex. */
public record Teid(int value) implements Literal {
    public static final Teid ZERO = new Teid(0);

    public static Teid parse(String text) {
        if (!text.matches("0x\\p{XDigit}{1,8}")) {
            throw new IllegalArgumentException("expected a TEID such as 0x0000002a");
        }
        return new Teid(Integer.parseUnsignedInt(text.substring(2), 16));
    }

    @Override
    public String toString() {
        return "0x" + HexFormat.of().toHexDigits(value);
    }
}
