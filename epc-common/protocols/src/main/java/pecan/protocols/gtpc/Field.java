package pecan.protocols.gtpc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a message's table in TS 29.274 §7: an IE type, its instance and its presence. */
record Field(IeType<?> type, int instance, Presence presence) {
    enum Presence {
        MANDATORY,
        OPTIONAL,
        ONE_OR_MORE,
        REPEATED,
        FLAGS
    }

    static Field mandatory(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.MANDATORY);
    }

    /** A conditional or optional IE: null when absent. Its condition is the procedure's to check. */
    static Field optional(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.OPTIONAL);
    }

    /** A mandatory list. */
    static Field oneOrMore(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.ONE_OR_MORE);
    }

    /** A list that may be empty. */
    static Field repeated(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.REPEATED);
    }

    /** Indication Flags, which are left out when none is set. */
    static Field flags(IeType<Indication> type, int instance) {
        return new Field(type, instance, Presence.FLAGS);
    }

    boolean isIn(List<Ie> ies) {
        for (Ie ie : ies) {
            if (type.matches(ie, instance)) {
                return true;
            }
        }
        return false;
    }

    void write(@Nullable Object value, List<Ie> ies) {
        if (value instanceof List<?> values) {
            for (Object each : values) {
                ies.add(type.ie(instance, each));
            }
        } else if (value != null && !Indication.NONE.equals(value)) {
            ies.add(type.ie(instance, value));
        }
    }
}
