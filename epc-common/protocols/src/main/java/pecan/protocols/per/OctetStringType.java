package pecan.protocols.per;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** OCTET STRING, X.691 §17. */
record OctetStringType(Size size) implements PerType<Octets> {
    @Override
    public void write(PerWriter out, Octets value) {
        int length = value.length();
        size.write(
                out,
                length,
                size.aligns(8),
                (from, to) -> out.octets(to - from == length ? value : value.slice(from, to)));
    }

    @Override
    public Octets read(PerReader in) {
        List<Octets> fragments = new ArrayList<>(1);
        size.read(in, size.aligns(8), (from, to) -> fragments.add(in.octets(to - from)));
        if (fragments.size() == 1) {
            return fragments.getFirst();
        }
        OctetWriter whole = new OctetWriter();
        fragments.forEach(whole::octets);
        return whole.toOctets();
    }
}
