package pecan.protocols.nas.ie;

import java.util.List;
import java.util.Map;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/** The codings of the IEs whose values have types from outside NAS. Clauses are those of TS 24.301. */
public final class Codings {
    /** §9.9.3.15. It stays unread, so that a faulty ESM message can get an answer from ESM. */
    public static final Coding<Octets> ESM_CONTAINER = Coding.octetsFrom(3);

    /** §9.9.4.11. Only the UE and the P-GW read it. */
    public static final Coding<Octets> PCO = Coding.octetsFrom(1);

    /** §9.9.4.15 and §9.9.4.16. It stays unread, since a faulty one has causes of its own. */
    public static final Coding<Octets> TFT = Coding.octetsFrom(1);

    /** §9.9.3.32. */
    public static final Coding<Tai> TAI = new Coding<>(Tai::read, Tai::encode);

    /** §9.9.4.1. */
    public static final Coding<Apn> APN = new Coding<>(Apn::read, Apn::encode);

    /** §9.9.4.3, for a bearer without bit rates of its own. */
    public static final Coding<Qci> NON_GBR_QOS = Coding.number(Qci::new, Qci::value);

    /** §9.9.4.6. */
    public static final Coding<Ebi> LINKED_EBI = Coding.number(Ebi::new, Ebi::value);

    /** §9.9.4.10, which has the unused value 4 taken for IPv6. */
    public static final Coding<PdnType> PDN_TYPE = Coding.codes(Map.of(
            1, PdnType.IPV4,
            2, PdnType.IPV6,
            3, PdnType.IPV4V6,
            4, PdnType.IPV6,
            5, PdnType.NON_IP,
            6, PdnType.ETHERNET));

    /** §9.9.3.23, bits 5 to 7. */
    public static final Coding<Ciphering> CIPHERING = algorithm(List.of(Ciphering.values()), 4);

    /** §9.9.3.23, bits 1 to 3. */
    public static final Coding<Integrity> INTEGRITY = algorithm(List.of(Integrity.values()), 0);

    /** §9.9.3.18. */
    public static final Coding<Boolean> IMEISV_REQUEST = Coding.codes(Map.of(0, false, 1, true), false);

    private Codings() {}

    private static <A extends Enum<A>> Coding<A> algorithm(List<A> known, int shift) {
        return Coding.number(
                octet -> {
                    int identifier = (octet >> shift) & 7;
                    if (identifier >= known.size()) {
                        throw new MalformedException("algorithm " + identifier + " is not defined");
                    }
                    return known.get(identifier);
                },
                algorithm -> algorithm.ordinal() << shift);
    }
}
