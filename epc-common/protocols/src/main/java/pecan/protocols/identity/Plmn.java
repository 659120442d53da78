package pecan.protocols.identity;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;
import pecan.protocols.text.Literal;

/** A network's country and network codes, written 001/01. */
public record Plmn(String mcc, String mnc) implements Literal {
    public Plmn {
        Tbcd.requireDigits(mcc, 3, 3, "an MCC");
        Tbcd.requireDigits(mnc, 2, 3, "an MNC");
    }

    public static Plmn parse(String text) {
        if (!text.matches("\\d{3}[/-]?\\d{2,3}")) {
            throw new IllegalArgumentException("expected a PLMN as MCC/MNC, such as 001/01");
        }
        String digits = text.replaceAll("[/-]", "");
        return new Plmn(digits.substring(0, 3), digits.substring(3));
    }

    /** The form of NAS, GTPv2 and Diameter (TS 24.008 §10.5.1.3). S1AP and X2AP order a three-digit MNC otherwise. */
    public Octets encode() {
        int third = mnc.length() == 3 ? mnc.charAt(2) - '0' : 0xf;
        return Octets.of(
                Tbcd.encode(mcc).get(0),
                third << 4 | (mcc.charAt(2) - '0'),
                Tbcd.encode(mnc).get(0));
    }

    public static Plmn read(OctetReader in) {
        int first = in.u8();
        int second = in.u8();
        int third = in.u8();
        return Shared.of(new Plmn(
                Tbcd.decode(Octets.of(first, second | 0xf0)), Tbcd.decode(Octets.of(third, second >> 4 | 0xf0))));
    }

    /** The home network realm, TS 23.003 §19.2. */
    public String realm() {
        return "epc." + labels() + ".3gppnetwork.org";
    }

    /** The home network's IMS domain, TS 23.003 §13.2. */
    public String imsDomain() {
        return "ims." + labels() + ".3gppnetwork.org";
    }

    String labels() {
        return "mnc" + (mnc.length() == 2 ? "0" : "") + mnc + ".mcc" + mcc;
    }

    @Override
    public String toString() {
        return mcc + "/" + mnc;
    }
}
