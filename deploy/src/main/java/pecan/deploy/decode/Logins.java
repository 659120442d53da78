package pecan.deploy.decode;

import java.util.Arrays;
import pecan.protocols.octets.Octets;

/**
 * Finds an APN's login in protocol configuration options (TS 24.008 §10.5.6.3). It looks at the octets, since the
 * options show in the raw value of every IE that encloses them.
 */
final class Logins {
    private static final int PAP = 0xc023;
    private static final int CHAP = 0xc223;
    private static final int AUTHENTICATE_REQUEST = 1;
    private static final int RESPONSE = 2;

    /** The container's id and length, and then PPP's code, identifier and length. */
    private static final int HEADERS = 7;

    private Logins() {}

    /** With asterisks in place of PAP's password (RFC 1334 §2.2.1) and of CHAP's response (RFC 1994 §4.1). */
    static Octets masked(Octets message) {
        byte[] masked = message.toArray();
        for (int at = 0; at + HEADERS < message.length(); at++) {
            int end = at + 3 + message.get(at + 2);
            if (end > message.length() || u16(message, at + 5) != message.get(at + 2)) {
                continue;
            }
            int first = at + HEADERS;
            int second = first + 1 + message.get(first);
            int code = message.get(at + 3);
            if (u16(message, at) == PAP && code == AUTHENTICATE_REQUEST && second < end) {
                Arrays.fill(masked, second + 1, end, (byte) '*');
            } else if (u16(message, at) == CHAP && code == RESPONSE && second <= end) {
                Arrays.fill(masked, first + 1, second, (byte) '*');
            }
        }
        return Octets.wrap(masked);
    }

    private static int u16(Octets octets, int at) {
        return octets.get(at) << 8 | octets.get(at + 1);
    }
}
