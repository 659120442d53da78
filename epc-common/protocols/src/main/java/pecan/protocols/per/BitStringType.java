package pecan.protocols.per;

import pecan.protocols.octets.OctetWriter;

/** BIT STRING, X.691 §16. Only the last fragment can end within an octet. */
record BitStringType(Size size) implements PerType<BitString> {
    @Override
    public void write(PerWriter out, BitString value) {
        size.write(out, value.length(), size.aligns(1), (from, to) -> {
            out.octets(value.octets().slice(from / 8, to / 8));
            if (to % 8 != 0) {
                out.bits(to % 8, value.octets().get(to / 8) >> (8 - to % 8));
            }
        });
    }

    @Override
    public BitString read(PerReader in) {
        OctetWriter octets = new OctetWriter();
        int length = size.read(in, size.aligns(1), (from, to) -> {
            octets.octets(in.octets((to - from) / 8));
            if (to % 8 != 0) {
                octets.u8((int) in.bits(to % 8) << (8 - to % 8));
            }
        });
        return new BitString(octets.toOctets(), length);
    }
}
