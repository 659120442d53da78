package pecan.protocols.identity;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Decimal digits two to an octet, low nibble first, padded with F (TS 29.002 TBCD-STRING). */
public final class Tbcd {
    private Tbcd() {}

    public static Octets encode(String digits) {
        OctetWriter out = new OctetWriter();
        for (int i = 0; i < digits.length(); i += 2) {
            int high = i + 1 < digits.length() ? digits.charAt(i + 1) - '0' : 0xf;
            out.u8(high << 4 | (digits.charAt(i) - '0'));
        }
        return out.toOctets();
    }

    public static String decode(Octets octets) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < 2 * octets.length(); i++) {
            int nibble = (octets.get(i / 2) >> (i % 2 * 4)) & 0xf;
            if (nibble == 0xf) {
                break;
            }
            if (nibble > 9) {
                throw new MalformedException("a digit string holds the nibble " + Integer.toHexString(nibble));
            }
            digits.append(nibble);
        }
        return digits.toString();
    }

    static void requireDigits(String text, int least, int most, String what) {
        boolean valid = text.length() >= least && text.length() <= most;
        for (int i = 0; valid && i < text.length(); i++) {
            valid = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "expected " + what + " of " + (least == most ? "" : least + " to ") + most + " digits");
        }
    }
}
