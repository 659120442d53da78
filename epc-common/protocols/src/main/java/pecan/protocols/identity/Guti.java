package pecan.protocols.identity;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Literal;

/** The temporary identity that an MME gives a UE, TS 23.003 §2.8.1. */
public record Guti(Gummei mme, int mTmsi) implements Literal {
    private static final Pattern FORM = Pattern.compile("(\\d{3}/\\d{2,3})-(\\d{1,5})-(\\d{1,3})-(\\p{XDigit}{1,8})");

    public static Guti parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xffff || Integer.parseInt(parts.group(3)) > 0xff) {
            throw new IllegalArgumentException("expected a GUTI as PLMN-group-code-TMSI, such as 001/01-1-1-c0ffee01");
        }
        return new Guti(
                new Gummei(
                        Plmn.parse(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3))),
                Integer.parseUnsignedInt(parts.group(4), 16));
    }

    /** The form of NAS and GTPv2. */
    public Octets encode() {
        return new OctetWriter()
                .octets(mme.plmn().encode())
                .u16(mme.groupId())
                .u8(mme.code())
                .i32(mTmsi)
                .toOctets();
    }

    public static Guti read(OctetReader in) {
        return new Guti(new Gummei(Plmn.read(in), in.u16(), in.u8()), in.i32());
    }

    public STmsi sTmsi() {
        return new STmsi(mme.code(), mTmsi);
    }

    @Override
    public String toString() {
        return mme.plmn() + "-" + mme.groupId() + "-" + mme.code() + "-"
                + HexFormat.of().toHexDigits(mTmsi);
    }
}
