package pecan.stress.fuzz;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * Repeats a part of a short input many times before a parser reads it. That reaches sizes and depths which a fuzzer
 * would take hours to grow. The input is the parser's number, the part's offset and length, the count, and the octets.
 */
final class Swelling {
    private static final int LONGEST = 65_000;
    private static final List<Octets> OPENINGS = List.of(Parser.utf8("["), Parser.utf8("{a: "), Octets.parse("3080"));

    private Swelling() {}

    static Parser of(List<Parser> parsers) {
        return new Parser("swollen", input -> swell(parsers, input.reader()), () -> samples(parsers.size()));
    }

    private static Object swell(List<Parser> parsers, OctetReader in) {
        Parser parser = parsers.get(in.u8() % parsers.size());
        int offset = in.u16();
        int length = 1 + in.u8();
        int count = Math.min(in.u16(), (LONGEST - in.remaining()) / length);
        OctetWriter out = new OctetWriter().octets(in.octets(offset));
        Octets part = in.octets(length);
        for (int i = 0; i < count; i++) {
            out.octets(part);
        }
        return parser.read().apply(out.octets(in.rest()).toOctets());
    }

    private static List<Octets> samples(int parsers) {
        List<Octets> samples = new ArrayList<>();
        for (int parser = 0; parser < parsers; parser++) {
            for (Octets part : OPENINGS) {
                OctetWriter out = new OctetWriter().u8(parser).u16(0).u8(part.length() - 1);
                samples.add(out.u16(LONGEST).octets(part).toOctets());
            }
        }
        return samples;
    }
}
