package pecan.protocols.nas.ie;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Network name, TS 24.008 §10.5.3.5a: in the GSM 7-bit alphabet where that has every character, else in UCS2. */
public final class NetworkName {

    public static final Coding<String> CODING = new Coding<>(NetworkName::read, NetworkName::write);

    private static final int LAST_OCTET = 0x80;
    private static final int GSM = 0;
    private static final int UCS2 = 1;

    /** TS 23.038 §6.2.1, by code. The escape has a space, which is what a receiver shows for a stray one. */
    private static final String ALPHABET = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
            + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

    private static final int ESCAPE = 0x1b;

    /** TS 23.038 §6.2.1.1: the characters behind an escape, and those whose codes they borrow. */
    private static final String ESCAPED = "\f^{}\\[~]|€";

    private static final String BORROWED = "\nΛ()/<=>¡e";

    private NetworkName() {}

    private static String read(OctetReader in) {
        int head = in.u8();
        return switch ((head >> 4) & 7) {
            case GSM -> unpack(in, (8 * in.remaining() - (head & 7)) / 7);
            case UCS2 -> new String(in.rest().toArray(), UTF_16BE);
            default -> throw new MalformedException("the coding scheme of a network name is reserved");
        };
    }

    private static String unpack(OctetReader in, int septets) {
        StringBuilder name = new StringBuilder();
        int bits = 0;
        int held = 0;
        boolean escaped = false;
        for (int i = 0; i < septets; i++) {
            if (held < 7) {
                bits |= in.u8() << held;
                held += 8;
            }
            int code = bits & 0x7f;
            bits >>= 7;
            held -= 7;
            if (code == ESCAPE && !escaped) {
                escaped = true;
            } else {
                char plain = ALPHABET.charAt(code);
                int extension = escaped ? BORROWED.indexOf(plain) : -1;
                name.append(extension < 0 ? plain : ESCAPED.charAt(extension));
                escaped = false;
            }
        }
        return name.toString();
    }

    private static Octets write(String name) {
        OctetWriter septets = new OctetWriter();
        for (int i = 0; i < name.length(); i++) {
            int code = ALPHABET.lastIndexOf(name.charAt(i));
            int extension = ESCAPED.indexOf(name.charAt(i));
            if (code >= 0) {
                septets.u8(code);
            } else if (extension >= 0) {
                septets.u8(ESCAPE).u8(ALPHABET.indexOf(BORROWED.charAt(extension)));
            } else {
                return Octets.of(LAST_OCTET | UCS2 << 4).concat(Octets.wrap(name.getBytes(UTF_16BE)));
            }
        }
        return pack(septets.toOctets());
    }

    private static Octets pack(Octets septets) {
        int spareBits = Math.floorMod(-7 * septets.length(), 8);
        OctetWriter out = new OctetWriter().u8(LAST_OCTET | GSM << 4 | spareBits);
        int bits = 0;
        int held = 0;
        for (int i = 0; i < septets.length(); i++) {
            bits |= septets.get(i) << held;
            held += 7;
            if (held >= 8) {
                out.u8(bits);
                bits >>= 8;
                held -= 8;
            }
        }
        return (held > 0 ? out.u8(bits) : out).toOctets();
    }
}
