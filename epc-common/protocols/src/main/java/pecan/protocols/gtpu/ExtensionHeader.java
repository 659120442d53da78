package pecan.protocols.gtpu;

import java.util.List;
import pecan.protocols.octets.Octets;

/**
 * TS 29.281 §5.2.
 *
 * @param content what lies between the length and the next header's type: 2, 6, 10... octets
 */
public record ExtensionHeader(int type, Octets content) {
    public static final int UDP_PORT = 0x40;
    public static final int PDCP_PDU_NUMBER = 0xc0;

    /** The types that the typed messages understand. */
    static final List<Integer> SUPPORTED = List.of(UDP_PORT, PDCP_PDU_NUMBER);

    private static final int COMPREHENSION_REQUIRED = 0x80;

    public ExtensionHeader {
        if (type < 1 || type > 255 || content.length() % 4 != 2 || content.length() > 4 * 255 - 2) {
            throw new IllegalArgumentException("expected an extension header type from 1 to 255, with 4n-2 octets");
        }
    }

    static ExtensionHeader of(int type, int value) {
        return new ExtensionHeader(type, Octets.of(value >> 8, value));
    }

    /** Whether the tunnel's end must refuse the packet if it does not know this type. */
    public boolean requiresComprehension() {
        return (type & COMPREHENSION_REQUIRED) != 0;
    }
}
