package pecan.protocols.nas.ie;

import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.nas.ie.MobileIdentity.ByGuti;
import pecan.protocols.nas.ie.MobileIdentity.ByImei;
import pecan.protocols.nas.ie.MobileIdentity.ByImeisv;
import pecan.protocols.nas.ie.MobileIdentity.ByImsi;
import pecan.protocols.nas.ie.MobileIdentity.ByTmsi;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The two codings of a {@link MobileIdentity}, which look alike but number the types of identity differently. */
public final class Identities {
    /** EPS mobile identity, TS 24.301 §9.9.3.12. */
    public static final Coding<MobileIdentity> EPS_MOBILE_IDENTITY =
            new Coding<>(Identities::readEps, Identities::writeEps);

    /** Mobile identity, TS 24.008 §10.5.1.4. */
    public static final Coding<MobileIdentity> MOBILE_IDENTITY = new Coding<>(Identities::read, Identities::write);

    public static final Coding<Guti> GUTI =
            EPS_MOBILE_IDENTITY.as(identity -> only(ByGuti.class, identity).guti(), ByGuti::new);

    public static final Coding<Imeisv> IMEISV =
            MOBILE_IDENTITY.as(identity -> only(ByImeisv.class, identity).imeisv(), ByImeisv::new);

    private static final int TYPE_NONE = 0;
    private static final int TYPE_IMSI = 1;
    private static final int TYPE_IMEI = 2;
    private static final int TYPE_IMEISV = 3;
    private static final int TYPE_TMSI = 4;
    private static final int EPS_TYPE_IMEI = 3;
    private static final int EPS_TYPE_GUTI = 6;
    private static final int ODD = 8;
    private static final int FILLER = 0xf0;

    private Identities() {}

    private static MobileIdentity readEps(OctetReader in) {
        int first = in.u8();
        return switch (first & 7) {
            case TYPE_IMSI -> new ByImsi(new Imsi(readDigits(first, in)));
            case EPS_TYPE_IMEI -> new ByImei(readDigits(first, in));
            case EPS_TYPE_GUTI -> new ByGuti(Guti.read(in));
            default -> throw new MalformedException("type of identity " + (first & 7) + " is reserved");
        };
    }

    private static Octets writeEps(MobileIdentity identity) {
        return switch (identity) {
            case ByImsi(Imsi imsi) -> writeDigits(TYPE_IMSI, imsi.digits());
            case ByImei(String digits) -> writeDigits(EPS_TYPE_IMEI, digits);
            case ByGuti(Guti guti) -> Octets.of(FILLER | EPS_TYPE_GUTI).concat(guti.encode());
            default -> throw new IllegalArgumentException("expected an IMSI, an IMEI or a GUTI, not " + identity);
        };
    }

    private static MobileIdentity read(OctetReader in) {
        int first = in.u8();
        return switch (first & 7) {
            case TYPE_NONE -> MobileIdentity.NONE;
            case TYPE_IMSI -> new ByImsi(new Imsi(readDigits(first, in)));
            case TYPE_IMEI -> new ByImei(readDigits(first, in));
            case TYPE_IMEISV -> new ByImeisv(new Imeisv(readDigits(first, in)));
            case TYPE_TMSI -> new ByTmsi(in.i32());
            default -> throw new MalformedException("type of identity " + (first & 7) + " does not name a UE");
        };
    }

    private static Octets write(MobileIdentity identity) {
        return switch (identity) {
            case MobileIdentity.None _ -> Octets.of(TYPE_NONE, 0, 0);
            case ByImsi(Imsi imsi) -> writeDigits(TYPE_IMSI, imsi.digits());
            case ByImei(String digits) -> writeDigits(TYPE_IMEI, digits);
            case ByImeisv(Imeisv imeisv) -> writeDigits(TYPE_IMEISV, imeisv.digits());
            case ByTmsi(int tmsi) ->
                new OctetWriter().u8(FILLER | TYPE_TMSI).i32(tmsi).toOctets();
            case ByGuti _ -> throw new IllegalArgumentException("expected an identity other than a GUTI");
        };
    }

    /** The first digit shares its octet with the type. */
    private static String readDigits(int first, OctetReader in) {
        return Character.forDigit(first >> 4, 16) + Tbcd.decode(in.rest());
    }

    private static Octets writeDigits(int type, String digits) {
        int first = (digits.charAt(0) - '0') << 4 | (digits.length() % 2 == 1 ? ODD : 0) | type;
        return Octets.of(first).concat(Tbcd.encode(digits.substring(1)));
    }

    private static <I extends MobileIdentity> I only(Class<I> kind, MobileIdentity identity) {
        if (!kind.isInstance(identity)) {
            throw new MalformedException("the wrong type of identity");
        }
        return kind.cast(identity);
    }
}
