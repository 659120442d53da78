package pecan.deploy.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Printable;

/** Describes Diameter, RFC 6733 §3 and §4. */
final class DiameterView {
    private static final NameTable DICTIONARY = new NameTable("diameter-avps");
    private static final int DEEPEST = 16;

    /** @param flags the letters of those that are set, out of RPET */
    private record Header(int command, long applicationId, String flags, long hopByHop, long endToEnd) {}

    /**
     * A grouped AVP has members in place of a value, if they are readable. A value of a known format is also given as
     * text or as a number.
     *
     * @param flags the letters of those that are set, out of VMP
     */
    private record AvpView(
            long code,
            @Nullable Long vendor,
            @Nullable String name,
            String flags,
            @Nullable String value,
            @Nullable String text,
            @Nullable Long number,
            @Nullable List<AvpView> avps) {}

    private DiameterView() {}

    static Description of(DiameterPdu pdu) {
        Header header = new Header(
                pdu.command(),
                Integer.toUnsignedLong(pdu.applicationId()),
                letters(pdu.flags(), "RPET"),
                Integer.toUnsignedLong(pdu.hopByHop()),
                Integer.toUnsignedLong(pdu.endToEnd()));
        return new Description(pdu.name())
                .with("header", header)
                .with("avps", pdu.avps().stream().map(avp -> avp(avp, 0)).toList())
                .withFields(() -> Diameter.models(pdu) ? Diameter.decode(pdu) : null);
    }

    private static AvpView avp(Avp avp, int depth) {
        String entry = DICTIONARY.find(avp.vendor() + "." + avp.code());
        List<String> words = entry == null ? List.of() : List.of(entry.split(" ", -1));
        List<AvpView> members = words.contains("grouped") && depth < DEEPEST ? members(avp, depth + 1) : null;
        Octets data = avp.data();
        return new AvpView(
                Integer.toUnsignedLong(avp.code()),
                avp.vendor() == 0 ? null : Integer.toUnsignedLong(avp.vendor()),
                words.isEmpty() ? null : words.getFirst(),
                letters(avp.flags(), "VMP"),
                members == null ? Description.value(data, words.contains("secret")) : null,
                words.contains("text") ? Printable.of(new String(data.toArray(), UTF_8)) : null,
                words.contains("number") ? unsigned(data) : null,
                members);
    }

    private static @Nullable List<AvpView> members(Avp group, int depth) {
        try {
            return group.members().stream().map(member -> avp(member, depth)).toList();
        } catch (MalformedException cutShort) {
            return null;
        }
    }

    private static @Nullable Long unsigned(Octets data) {
        boolean fits = data.length() == Integer.BYTES || (data.length() == Long.BYTES && data.get(0) < 0x80);
        return fits ? data.reader().unsigned(data.length()) : null;
    }

    private static String letters(int flags, String fromHighestBit) {
        StringBuilder set = new StringBuilder();
        for (int bit = 0; bit < fromHighestBit.length(); bit++) {
            if ((flags & (0x80 >> bit)) != 0) {
                set.append(fromHighestBit.charAt(bit));
            }
        }
        return set.toString();
    }
}
