package pecan.protocols.gtpc;

import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Target Identification, TS 29.274 §8.51. It has room for one PLMN, the eNB's, which is read as the TAI's too. */
public record TargetEnb(GlobalEnbId enb, Tai tai) {
    private static final int MACRO = 1;
    private static final int HOME = 3;
    private static final int EXTENDED_MACRO = 4;
    /** The SMeNB flag, in the three octets of an extended id. */
    private static final int SHORT = 0x80_0000;

    private static final int SHORT_MACRO_BITS = 18;
    private static final int MACRO_BITS = 20;
    private static final int LONG_MACRO_BITS = 21;
    private static final int HOME_BITS = 28;

    static TargetEnb read(OctetReader in) {
        int type = in.u8();
        Plmn plmn = Plmn.read(in);
        int id = type == HOME ? in.i32() : in.u24();
        int bits = switch (type) {
            case MACRO -> MACRO_BITS;
            case HOME -> HOME_BITS;
            case EXTENDED_MACRO -> (id & SHORT) != 0 ? SHORT_MACRO_BITS : LONG_MACRO_BITS;
            default -> throw new MalformedException("a target that is not an eNB");
        };
        return new TargetEnb(new GlobalEnbId(plmn, id & ((1 << bits) - 1), bits), new Tai(plmn, in.u16()));
    }

    Octets encode() {
        Octets plmn = enb.plmn().encode();
        OctetWriter out = new OctetWriter();
        switch (enb.bits()) {
            case MACRO_BITS -> out.u8(MACRO).octets(plmn).u24(enb.id());
            case HOME_BITS -> out.u8(HOME).octets(plmn).i32(enb.id());
            case SHORT_MACRO_BITS -> out.u8(EXTENDED_MACRO).octets(plmn).u24(SHORT | enb.id());
            case LONG_MACRO_BITS -> out.u8(EXTENDED_MACRO).octets(plmn).u24(enb.id());
            default -> throw new IllegalArgumentException("no kind of eNB has an id of " + enb.bits() + " bits");
        }
        return out.u16(tai.tac()).toOctets();
    }
}
