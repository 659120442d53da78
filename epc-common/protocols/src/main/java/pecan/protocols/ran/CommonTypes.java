package pecan.protocols.ran;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.per.Per.octetString;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.BitString;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.security.Key;

/** How S1AP and X2AP encode the identities, addresses and keys that the whole network shares. */
public final class CommonTypes {
    private record EnbId(int id, int bits) {}

    private record GlobalId(Plmn plmn, EnbId enb) {}

    private static final int IPV4_BITS = 32;
    private static final int IPV6_BITS = 128;

    public static final PerType<Plmn> PLMN = octetString(size(3)).as(CommonTypes::plmn, CommonTypes::digits);

    public static final PerType<Integer> TAC = bits(16);

    public static final PerType<Ecgi> ECGI = ieSequence(Ecgi.class, PLMN, bits(28));

    /** Macro and home, and after the extension marker short macro and long macro. */
    private static final PerType<EnbId> ENB_ID =
            extensibleChoice(2, List.of(enbId(20), enbId(28), enbId(18), enbId(21)));

    public static final PerType<GlobalEnbId> GLOBAL_ENB_ID = ieSequence(GlobalId.class, PLMN, ENB_ID)
            .as(
                    read -> new GlobalEnbId(
                            read.plmn(), read.enb().id(), read.enb().bits()),
                    enb -> new GlobalId(enb.plmn(), new EnbId(enb.id(), enb.bits())));

    public static final PerType<Ebi> E_RAB_ID =
            extensibleInteger(0, 15).as(id -> new Ebi(Math.clamp(id, -1, 16)), ebi -> (long) ebi.value());

    public static final PerType<Ipv4Address> TRANSPORT_LAYER_ADDRESS =
            bitString(size(1, 160).extensible()).as(CommonTypes::ipv4, address -> BitString.of(address.encode()));

    public static final PerType<Teid> GTP_TEID = bits(32).as(Teid::new, Teid::value);

    /** A transport layer address and the GTP TEID that follows it, as two components of the sequence around them. */
    public static final PerType<TunnelEndpoint> TUNNEL_ENDPOINT =
            sequence(TunnelEndpoint.class, TRANSPORT_LAYER_ADDRESS, GTP_TEID);

    /** BIT STRING (SIZE (256)), which is encoded as 32 octets are. */
    public static final PerType<Key> KEY = octetString(size(32)).as(Key::new, Key::octets);

    private CommonTypes() {}

    /** The digits run straight through, with a filler before a two-digit MNC (TS 36.413 §9.2.3.8). NAS differs. */
    private static Octets digits(Plmn plmn) {
        if (plmn.mnc().length() == 3) {
            return Tbcd.encode(plmn.mcc() + plmn.mnc());
        }
        return plmn.encode();
    }

    private static Plmn plmn(Octets octets) {
        StringBuilder digits = new StringBuilder(6);
        for (int i = 0; i < 6; i++) {
            int nibble = (octets.get(i / 2) >> (i % 2 * 4)) & 0xf;
            if (i != 3 || nibble != 0xf) {
                digits.append(Character.forDigit(nibble, 16));
            }
        }
        return new Plmn(digits.substring(0, 3), digits.substring(3));
    }

    private static Alternative<EnbId> enbId(int length) {
        return when(enb -> enb.bits() == length, bits(length).as(id -> new EnbId(id, length), EnbId::id));
    }

    /** A node with both kinds of address gives the IPv4 one first, TS 36.414 §5.3. */
    private static Ipv4Address ipv4(BitString address) {
        if (address.length() != IPV4_BITS && address.length() != IPV4_BITS + IPV6_BITS) {
            throw new UnknownValueException("a transport address of " + address.length() + " bits has no IPv4 address");
        }
        return Ipv4Address.read(address.octets().reader());
    }
}
