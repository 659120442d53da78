package pecan.protocols.diameter;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * An attribute-value pair with its data unread, RFC 6733 §4.1.
 *
 * @param vendor zero unless the V flag is set
 */
public record Avp(int code, int flags, int vendor, Octets data) {
    public static final int VENDOR_SPECIFIC = 0x80;
    public static final int MANDATORY = 0x40;

    /** The M bit: a receiver that does not understand this AVP must refuse the message. */
    public boolean isMandatory() {
        return (flags & MANDATORY) != 0;
    }

    /** The AVPs inside a grouped one. */
    public List<Avp> members() {
        List<Avp> members = new ArrayList<>();
        readAll(data.reader(), members);
        return members;
    }

    /** Adds to the list as it goes, so that a caller keeps what came before a fault. */
    static void readAll(OctetReader in, List<Avp> avps) {
        while (in.hasMore()) {
            // A header that is cut short is reported as if padded with zeros (§7.1.5).
            int available = in.remaining();
            int code = word(in);
            int flagsAndLength = word(in);
            int flags = flagsAndLength >>> 24;
            int length = flagsAndLength & 0xff_ffff;
            int vendor = (flags & VENDOR_SPECIFIC) != 0 ? word(in) : 0;
            if (length < headerLength(flags) || length > available) {
                throw new DiameterException(
                        Result.INVALID_AVP_LENGTH,
                        "AVP " + Integer.toUnsignedString(code) + " claims " + length + " octets of " + available,
                        new Avp(code, flags, vendor, Octets.EMPTY));
            }
            avps.add(new Avp(code, flags, vendor, in.octets(length - headerLength(flags))));
            in.skip(Math.min(padding(length), in.remaining()));
        }
    }

    private static int word(OctetReader in) {
        int width = Math.min(4, in.remaining());
        return (int) (in.unsigned(width) << (8 * (4 - width)));
    }

    static OctetWriter writeAll(List<Avp> avps, OctetWriter out) {
        for (Avp avp : avps) {
            int length = headerLength(avp.flags) + avp.data.length();
            out.i32(avp.code).u8(avp.flags).u24(length);
            if ((avp.flags & VENDOR_SPECIFIC) != 0) {
                out.i32(avp.vendor);
            }
            out.octets(avp.data).zeros(padding(length));
        }
        return out;
    }

    static Octets encodeAll(List<Avp> avps) {
        return writeAll(avps, new OctetWriter()).toOctets();
    }

    private static int headerLength(int flags) {
        return (flags & VENDOR_SPECIFIC) != 0 ? 12 : 8;
    }

    private static int padding(int length) {
        return -length & 3;
    }

    /** Leaves the data out, because it may hold a key. */
    @Override
    public String toString() {
        return "AVP " + Integer.toUnsignedString(code)
                + (vendor == 0 ? "" : " of vendor " + Integer.toUnsignedString(vendor)) + " (" + data.length()
                + " octets)";
    }
}
