package pecan.protocols.nas.layout;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.PlainPdu;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** A row of a message's table in TS 24.301 §8. Each but a spare one is a component of the message's record. */
public sealed interface Row {
    /** The next mandatory IE. */
    static <T> Row mandatory(Coding<T> coding) {
        return new Mandatory<>(coding, false);
    }

    /** The next mandatory IE together with its extension, which goes at the end of the message. */
    static <T> Row mandatory(Coding<T> coding, int extensionIei, Extension<T> extension) {
        return new ExtendedMandatory<>(new Mandatory<>(coding, false), new Added<>(extensionIei, extension));
    }

    /** Other bits of the one-octet or half-octet IE in the row before. */
    static <T> Row sameIe(Coding<T> coding) {
        return new Mandatory<>(coding, true);
    }

    static Row spareHalfOctet() {
        return new Spare();
    }

    /** An optional IE, whose component is null without it. A half-octet IEI such as C- is written 0xC0. */
    static <T> Row optional(int iei, Coding<T> coding) {
        return new Tagged<>(iei, coding, null);
    }

    /** An optional IE that is sent only to say yes. */
    static Tagged<Boolean> flag(int iei, Coding<Boolean> coding) {
        return new Tagged<>(iei, coding, false);
    }

    /** An optional IE together with its extension, which goes at the end of the message. */
    static <T> Row extended(int iei, Coding<T> coding, int extensionIei, Extension<T> extension) {
        return new Extended<>(new Tagged<>(iei, coding, null), new Added<>(extensionIei, extension));
    }

    /** An optional IE whose component is the record's last, though other rows follow it. */
    static Row last(Tagged<?> row) {
        return new Last(row);
    }

    record Last(Tagged<?> row) implements Row {}

    record Spare() implements Row {}

    record Mandatory<T>(Coding<T> coding, boolean sharesIe) implements Row {}

    record Tagged<T>(int iei, Coding<T> coding, @Nullable T whenAbsent) implements Row {
        /** A syntactically incorrect optional IE counts as absent (§7.7.1). */
        @Nullable
        T read(PlainPdu pdu) {
            Octets value = pdu.find(iei);
            try {
                return value == null ? whenAbsent : coding.decode(value);
            } catch (MalformedException | IllegalArgumentException incorrect) {
                return whenAbsent;
            }
        }
    }

    record Extended<T>(Tagged<T> base, Added<T> added) implements Row {
        @Nullable
        T read(PlainPdu pdu) {
            T value = base.read(pdu);
            return value == null ? null : added.refine(value, pdu);
        }
    }

    record ExtendedMandatory<T>(Mandatory<T> base, Added<T> added) implements Row {}

    /** An extension under the IEI that it has in one message. */
    record Added<T>(int iei, Extension<T> extension) {
        T refine(T value, PlainPdu pdu) {
            Octets added = pdu.find(iei);
            try {
                return added == null ? value : extension.refine(value, added.reader());
            } catch (MalformedException incorrect) {
                return value;
            }
        }
    }
}
