package pecan.protocols.nas;

import pecan.protocols.octets.Octets;

/**
 * An information element as it travels. A half-octet value is the low nibble of one octet, and a half-octet IEI the
 * high nibble of {@code iei}.
 */
public record NasIe(int iei, Format format, Octets value) {
    /** Stands for the IEI of a mandatory IE, which is known by its position. */
    public static final int NO_IEI = -1;

    /** TS 24.007 §11.2.1.1. */
    public enum Format {
        V_HALF,
        V,
        LV,
        LV_E,
        TV_HALF,
        TV,
        TLV,
        TLV_E
    }

    public NasIe {
        int most = format == Format.LV_E || format == Format.TLV_E ? 0xffff : 0xff;
        if (value.length() > most) {
            throw new IllegalArgumentException("expected an IE of up to " + most + " octets, not " + value.length());
        }
    }
}
