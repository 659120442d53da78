package pecan.protocols.gtpc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;

/**
 * MM Context in the form "EPS Security Context and Quadruplets", TS 29.274 figure 8.38-5. Unused authentication vectors
 * are neither sent nor kept: the new MME asks the HSS for its own.
 *
 * @param ksi its value only, since the IE has no place here for the flag of a mapped context
 * @param nextHop the fresh pair for the target eNB of a handover
 * @param subscribedAmbr the UE-AMBR
 */
public record MmContext(
        Ksi ksi,
        Ciphering ciphering,
        Integrity integrity,
        int nextUplinkCount,
        int nextDownlinkCount,
        Key kasme,
        @Nullable NextHop nextHop,
        @Nullable BitRates subscribedAmbr,
        UeNetworkCapability ueNetworkCapability,
        @Nullable Octets msNetworkCapability,
        @Nullable Imeisv mei) {
    private static final int EPS_SECURITY_MODE = 4;
    private static final int HAS_NEXT_HOP = 0x10;
    private static final int HAS_DRX = 0x08;
    private static final int HAS_USED_AMBR = 0x02;
    private static final int HAS_SUBSCRIBED_AMBR = 0x80;
    private static final int NO_ACCESS_RESTRICTION = 0;

    private static final int KEY_LENGTH = 32;
    private static final int RAND_LENGTH = 16;
    private static final int CK_AND_IK_LENGTH = 32;
    private static final int DRX_LENGTH = 2;
    private static final int AMBR_LENGTH = 8;

    private static final List<Ciphering> CIPHERING = List.of(Ciphering.values());
    private static final List<Integrity> INTEGRITY = List.of(Integrity.values());

    /** Leaves alone all that follows the MEI, from the access restrictions on. */
    static MmContext read(OctetReader in) {
        int mode = in.u8();
        int vectors = in.u8();
        int algorithms = in.u8();
        int downlinkCount = in.u24();
        int uplinkCount = in.u24();
        Key kasme = new Key(in.octets(KEY_LENGTH));
        skipQuadruplets(in, vectors >> 2 & 0x07);
        skipQuintuplets(in, vectors >> 5);
        in.skip((mode & HAS_DRX) != 0 ? DRX_LENGTH : 0);
        NextHop nextHop = (mode & HAS_NEXT_HOP) != 0 ? readNextHop(in) : null;
        BitRates subscribedAmbr = (algorithms & HAS_SUBSCRIBED_AMBR) != 0 ? QosFormat.readAmbr(in) : null;
        in.skip((vectors & HAS_USED_AMBR) != 0 ? AMBR_LENGTH : 0);
        Octets ueCapability = in.octets(in.u8());
        Octets msCapability = in.octets(in.u8());
        Octets mei = in.octets(in.u8());
        return new MmContext(
                new Ksi(mode & 0x07),
                IeTypes.numbered(CIPHERING, algorithms & 0x0f),
                IeTypes.numbered(INTEGRITY, algorithms >> 4 & 0x07),
                uplinkCount,
                downlinkCount,
                kasme,
                nextHop,
                subscribedAmbr,
                new UeNetworkCapability(ueCapability),
                msCapability.isEmpty() ? null : msCapability,
                // An IMEI without a software version reads as absent, as it does in an IE of its own.
                mei.isEmpty() ? null : IeTypes.MEI.read(mei));
    }

    private static void skipQuadruplets(OctetReader in, int count) {
        for (int i = 0; i < count; i++) {
            in.skip(RAND_LENGTH);
            in.skip(in.u8()); // XRES
            in.skip(in.u8()); // AUTN
            in.skip(KEY_LENGTH);
        }
    }

    private static void skipQuintuplets(OctetReader in, int count) {
        for (int i = 0; i < count; i++) {
            in.skip(RAND_LENGTH);
            in.skip(in.u8()); // XRES
            in.skip(CK_AND_IK_LENGTH);
            in.skip(in.u8()); // AUTN
        }
    }

    private static NextHop readNextHop(OctetReader in) {
        Key key = new Key(in.octets(KEY_LENGTH));
        return new NextHop(in.u8() & 0x07, key);
    }

    Octets encode() {
        OctetWriter out = new OctetWriter()
                .u8(EPS_SECURITY_MODE << 5 | (nextHop == null ? 0 : HAS_NEXT_HOP) | ksi.value())
                .u8(0) // no vectors, used UE-AMBR or old security context
                .u8((subscribedAmbr == null ? 0 : HAS_SUBSCRIBED_AMBR) | integrity.ordinal() << 4 | ciphering.ordinal())
                .u24(nextDownlinkCount)
                .u24(nextUplinkCount)
                .octets(kasme.octets());
        if (nextHop != null) {
            out.octets(nextHop.key().octets()).u8(nextHop.chainingCount());
        }
        if (subscribedAmbr != null) {
            out.octets(QosFormat.encodeAmbr(subscribedAmbr));
        }
        writeWithLength(out, ueNetworkCapability.octets());
        writeWithLength(out, msNetworkCapability == null ? Octets.EMPTY : msNetworkCapability);
        writeWithLength(out, mei == null ? Octets.EMPTY : Tbcd.encode(mei.digits()));
        // The last octet is the length of a voice domain preference.
        return out.u8(NO_ACCESS_RESTRICTION).u8(0).toOctets();
    }

    private static void writeWithLength(OctetWriter out, Octets value) {
        out.u8(value.length()).octets(value);
    }
}
