package pecan.protocols.per;

import pecan.protocols.octets.Octets;

/** The two variants of PER. S1AP and X2AP are aligned; RRC is not. */
public enum Variant {
    ALIGNED,
    UNALIGNED;

    public <T> Octets encode(PerType<T> type, T value) {
        PerWriter out = new PerWriter(this);
        type.write(out, value);
        return out.toOctets();
    }

    /** Gives a value or throws {@link MalformedException}. Whatever follows the value is taken as padding. */
    public <T> T decode(PerType<T> type, Octets octets) {
        try {
            return type.read(new PerReader(this, octets));
        } catch (IllegalArgumentException refusedByValueClass) {
            throw new UnknownValueException(String.valueOf(refusedByValueClass.getMessage()));
        }
    }
}
