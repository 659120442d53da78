package pecan.protocols.s1ap;

import static pecan.protocols.per.Per.longInteger;

import pecan.protocols.octets.Unsigned;
import pecan.protocols.per.PerType;

/** The MME's name for a UE's S1 connection, as the 32 bits of an int. TS 36.413 §9.2.3.3. */
public record MmeUeId(@Unsigned int value) {
    static final PerType<MmeUeId> TYPE =
            longInteger(0, 0xffff_ffffL).as(id -> new MmeUeId(id.intValue()), id -> Integer.toUnsignedLong(id.value));

    @Override
    public String toString() {
        return Integer.toUnsignedString(value);
    }
}
