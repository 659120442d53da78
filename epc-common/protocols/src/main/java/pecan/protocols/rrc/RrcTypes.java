package pecan.protocols.rrc;

import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;

import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import pecan.protocols.identity.STmsi;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/** The parts that many RRC messages have in common. */
final class RrcTypes {
    static final int MOST_DRBS = 11;

    static final PerType<Integer> TRANSACTION = integer(0, 3);
    static final PerType<STmsi> S_TMSI = sequence(STmsi.class, bits(8), bits(32));
    static final PerType<Integer> PCI = integer(0, 503);
    static final PerType<Integer> C_RNTI = bits(16);
    static final PerType<Integer> CHAINING_COUNT = integer(0, 7);

    /** MeasId, MeasObjectId or ReportConfigId. */
    static final PerType<Integer> MEASUREMENT_ID = integer(1, 32);

    /** SecurityAlgorithmConfig, which stands for two components of a record: ciphering and integrity. */
    static final Component ALGORITHMS = group(
            enumerated(extensibleIndex(8), Ciphering.values()), enumerated(extensibleIndex(8), Integrity.values()));

    /** The transaction identifier of a message that has no answer. */
    static final Component UNUSED_TRANSACTION = constant(TRANSACTION, 0);

    /** Takes the first of two critical extensions, the message of Release 8. */
    static final Component RELEASE_8 = only(index(2), 0);

    /** Later releases' fields. They end the message, so they can be left unread. */
    static final Component NON_CRITICAL_EXTENSION = ignored(PerType.of((_, _) -> {}, _ -> true));

    /** A dedicatedInfoType that holds NAS, and not CDMA2000. */
    static final Component DEDICATED_INFO_NAS = group(only(index(3), 0), OCTET_STRING);

    private RrcTypes() {}

    static List<Duration> millis(long... values) {
        return LongStream.of(values).mapToObj(Duration::ofMillis).toList();
    }

    /** An ENUMERATED whose values are these lengths of time. */
    static PerType<Duration> oneOf(List<Duration> values) {
        return index(values.size()).as(values::get, value -> {
            if (!values.contains(value)) {
                throw new IllegalArgumentException("expected one of " + values + ", not " + value);
            }
            return values.indexOf(value);
        });
    }

    /** Takes the critical extension c1, and of its alternatives the first, the message of Release 8. */
    static Component release8Of(int alternatives) {
        return group(RELEASE_8, only(index(alternatives), 0));
    }

    /** The start of a CHOICE of which we know one alternative. That one's content comes next. */
    static Component only(PerType<Integer> index, int alternative) {
        PerType<Integer> checked = index.as(
                chosen -> {
                    if (chosen != alternative) {
                        throw new UnknownValueException("alternative " + chosen + " of a choice is not supported");
                    }
                    return chosen;
                },
                chosen -> chosen);
        return constant(checked, alternative);
    }
}
