package pecan.protocols.security;

import java.util.Optional;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The home network's side of EPS and IMS AKA: TS 33.102 §6.3 and TS 33.401 §6.1. */
public final class Aka {
    /** The bit of the AMF that marks a vector as made for EPS. */
    static final int SEPARATION_BIT = 0x8000;

    private static final int RAND_LENGTH = 16;
    private static final int AUTS_LENGTH = 14;

    private Aka() {}

    /** The vector for an SQN and 16 random octets. The separation bit is set in the 16-bit AMF, whatever is given. */
    public static AuthVector vector(Credentials credentials, Sqn sqn, int amf, Octets rand, Plmn servingNetwork) {
        Quintet made = quintet(credentials, sqn, amf | SEPARATION_BIT, rand);
        return new AuthVector(
                rand,
                made.xres(),
                made.autn(),
                Kdf.kasme(made.ck(), made.ik(), servingNetwork, made.autn().slice(0, 6)));
    }

    /** CK and IK leave the HSS with it, so the separation bit is cleared: no card will take it for EPS. */
    public static Quintet imsVector(Credentials credentials, Sqn sqn, int amf, Octets rand) {
        return quintet(credentials, sqn, amf & ~SEPARATION_BIT, rand);
    }

    private static Quintet quintet(Credentials credentials, Sqn sqn, int anyAmf, Octets rand) {
        AkaFunctions f = credentials.functions(rand);
        int amf = anyAmf & 0xffff;
        Octets autn = new OctetWriter()
                .unsigned(6, sqn.value() ^ f.ak())
                .u16(amf)
                .unsigned(8, f.macA(sqn, amf))
                .toOctets();
        return new Quintet(rand, f.res(), f.ck(), f.ik(), autn);
    }

    /** The highest SQN that the card has accepted, or nothing if the AUTS is not that card's answer to this RAND. */
    public static Optional<Sqn> resynchronise(Credentials credentials, Octets rand, Octets auts) {
        if (rand.length() != RAND_LENGTH || auts.length() != AUTS_LENGTH) {
            return Optional.empty();
        }
        AkaFunctions f = credentials.functions(rand);
        OctetReader in = auts.reader();
        Sqn sqn = new Sqn(in.unsigned(6) ^ f.akStar());
        return in.unsigned(8) == f.macS(sqn, AkaFunctions.RESYNCHRONISATION_AMF) ? Optional.of(sqn) : Optional.empty();
    }
}
