package pecan.protocols.diameter;

import java.util.BitSet;
import java.util.List;

/**
 * The M bit, RFC 6733 §4.1. Peers set it on many AVPs that a core has no use for, so every code that the specifications
 * of our commands assign or import counts as understood, whether or not a record holds it.
 */
final class KnownAvps {
    private static final int VENDOR_ETSI = 13019;
    private static final int VENDOR_3GPP2 = 5535;

    private static final BitSet IETF = codes(
            "1 25 27 33 44 50 55 85 257-299 480 483 485", // RFC 6733
            "8 30 97 363 364", // RFC 7155, network access
            "411-461 653", // RFC 8506, credit control
            "104 110 111 121", // RFC 4740, digests
            "124 125 334 348 486 493", // Mobile IP
            "301 621-627 648-652"); // priority, overload and load
    private static final BitSet TGPP = codes(
            "1-29 909", // TS 29.061
            "500-570", // TS 29.214
            "600-666 701", // TS 29.229 and TS 29.329
            "846-899 1200-1288 2000-2118 2319 4310 4406", // TS 32.299 and TS 29.128
            "1000-1099 2800-2856", // TS 29.212
            "1400-1729", // TS 29.272 and TS 29.273
            "2400-2405 3143 3144"); // TS 29.173 and TS 29.336

    /** The groups in requests whose members we act on. Other groups are passed over whole. */
    private static final BitSet IETF_GROUPS = codes("260 443 456");

    private static final BitSet TGPP_GROUPS = codes("510 517 519 612 1016 1034 1049 1401 1408");
    private static final int DEEPEST_GROUP = 2;

    private KnownAvps() {}

    /** Throws for the first AVP that has the M bit and is unknown. */
    static void check(List<Avp> avps) {
        check(avps, 0);
    }

    private static void check(List<Avp> avps, int depth) {
        for (Avp avp : avps) {
            if (avp.isMandatory() && !isKnown(avp)) {
                throw new DiameterException(Result.AVP_UNSUPPORTED, avp + " has the M bit", avp);
            }
            if (depth < DEEPEST_GROUP && isIn(avp, IETF_GROUPS, TGPP_GROUPS)) {
                check(avp.members(), depth + 1);
            }
        }
    }

    private static boolean isKnown(Avp avp) {
        return switch (avp.vendor()) {
            case VENDOR_ETSI -> avp.code() == 302 || avp.code() == 313; // Logical- and Physical-Access-ID
            case VENDOR_3GPP2 -> avp.code() == 9010; // 3GPP2-BSID
            default -> isIn(avp, IETF, TGPP);
        };
    }

    private static boolean isIn(Avp avp, BitSet ietf, BitSet tgpp) {
        return avp.code() >= 0
                && switch (avp.vendor()) {
                    case 0 -> ietf.get(avp.code());
                    case AvpCode.VENDOR_3GPP -> tgpp.get(avp.code());
                    default -> false;
                };
    }

    private static BitSet codes(String... lines) {
        BitSet codes = new BitSet();
        for (String range : String.join(" ", lines).split(" ", -1)) {
            String[] ends = range.split("-", -1);
            codes.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        return codes;
    }
}
