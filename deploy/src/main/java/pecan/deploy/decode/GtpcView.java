package pecan.deploy.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpc.Ie;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;

/** Describes GTPv2-C, TS 29.274 §5 and §8. */
final class GtpcView {
    private static final NameTable NAMES = new NameTable("gtpv2-ies");
    private static final Set<Integer> GROUPED = Set.of(93, 109, 180, 181, 191, 195, 208, 209, 214);

    /** The forms of MM Context, which hold keys and vectors (§8.38). */
    private static final Set<Integer> SECRET = Set.of(103, 104, 105, 106, 107, 108);

    private static final int DEEPEST = 8;
    private static final int HAS_PRIORITY = 0x04;

    private record Header(
            int type,
            @Nullable Teid teid,
            int sequence,
            @Nullable Integer priority) {}

    /** A grouped IE has members in place of a value, if they are readable. */
    private record IeView(
            int type,
            @Nullable String name,
            int instance,
            @Nullable String value,
            @Nullable List<IeView> ies) {}

    private GtpcView() {}

    static Description of(GtpcPdu pdu) {
        Integer priority = (pdu.flags() & HAS_PRIORITY) != 0 ? pdu.priority() >> 4 : null;
        return new Description(pdu.name())
                .with("header", new Header(pdu.type(), pdu.teid(), pdu.sequence(), priority))
                .with("ies", pdu.ies().stream().map(ie -> ie(ie, 0)).toList())
                .withFields(() -> Gtpc.models(pdu.type()) ? Gtpc.decode(pdu) : null)
                .with("piggybacked", pdu.piggybacked() == null ? null : of(pdu.piggybacked()));
    }

    private static IeView ie(Ie ie, int depth) {
        List<IeView> members = GROUPED.contains(ie.type()) && depth < DEEPEST ? members(ie, depth + 1) : null;
        String value = members == null ? Description.value(ie.value(), SECRET.contains(ie.type())) : null;
        return new IeView(ie.type(), NAMES.find(Integer.toString(ie.type())), ie.instance(), value, members);
    }

    private static @Nullable List<IeView> members(Ie group, int depth) {
        List<IeView> members = new ArrayList<>();
        try {
            for (OctetReader in = group.value().reader(); in.hasMore(); ) {
                int type = in.u8();
                int length = in.u16();
                members.add(ie(new Ie(type, in.u8() & 0x0f, in.octets(length)), depth));
            }
            return members;
        } catch (MalformedException cutShort) {
            return null;
        }
    }
}
