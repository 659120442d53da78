package pecan.protocols.diameter.rf;

import static pecan.protocols.diameter.AvpCode.tgpp;

import java.time.Instant;
import java.util.Map;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;

/** The formats and AVPs that several parts of a request share. */
final class RfAvps {
    private static final long SECONDS_FROM_1900_TO_1970 = 2_208_988_800L;

    private static final AvpType<Integer> CHANGE_CONDITION =
            tgpp("Change-Condition", 2037).number();

    private RfAvps() {}

    /** Seconds since 1900, which start again in 2036 (RFC 6733 §4.3.1). */
    static AvpType<Instant> time(AvpCode code) {
        return code.number()
                .map(bits -> Instant.ofEpochSecond((1L << Integer.SIZE) + bits - SECONDS_FROM_1900_TO_1970), time ->
                        (int) (time.getEpochSecond() + SECONDS_FROM_1900_TO_1970));
    }

    /** Change-Condition, TS 32.299 §7.2.37. What the table lacks is left out, and is not read. */
    static <T> Field<T> changeCondition(Map<Integer, T> meanings) {
        Field<Integer> condition = Field.optional(CHANGE_CONDITION);
        return new Field<>(
                avps -> {
                    Integer value = condition.read(avps);
                    return value == null ? null : meanings.get(value);
                },
                (wanted, avps) -> meanings.forEach((value, meaning) -> {
                    if (meaning.equals(wanted)) {
                        condition.write(value, avps);
                    }
                }));
    }
}
