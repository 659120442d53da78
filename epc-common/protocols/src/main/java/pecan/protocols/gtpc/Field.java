package pecan.protocols.gtpc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;

/** One row of a message's table in TS 29.274 §7: an IE type, its instance and its presence. */
record Field(IeType<?> type, int instance, Presence presence, List<Integer> otherInstances) {
    enum Presence {
        MANDATORY,
        OPTIONAL,
        ONE_OR_MORE,
        REPEATED,
        FLAGS,
        UE_ADDRESS
    }

    private Field(IeType<?> type, int instance, Presence presence) {
        this(type, instance, presence, List.of());
    }

    static Field mandatory(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.MANDATORY);
    }

    /** A conditional or optional IE: null when absent. Its condition is the procedure's to check. */
    static Field optional(IeType<?> type, int instance) {
        return new Field(type, instance, Presence.OPTIONAL);
    }

    /** An optional IE with several rows. It is written in all of them, and read from the first that has it. */
    static Field anyOf(IeType<?> type, int instance, Integer... otherInstances) {
        return new Field(type, instance, Presence.OPTIONAL, List.of(otherInstances));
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

    /** Two optional rows as one component: the UE's IPv4 address at this instance, and its IPv6 address at the next. */
    static Field ueAddress(int instance) {
        return new Field(IeTypes.IPV4_ADDRESS, instance, Presence.UE_ADDRESS);
    }

    boolean isNullable() {
        return presence == Presence.OPTIONAL || presence == Presence.UE_ADDRESS;
    }

    boolean isIn(List<Ie> ies) {
        for (Ie ie : ies) {
            if (type.matches(ie, instance)) {
                return true;
            }
        }
        return false;
    }

    /** Null if the IE is absent or incorrect. */
    @Nullable
    Object find(List<Ie> ies) {
        Object value = type.find(ies, instance);
        for (int i = 0; value == null && i < otherInstances.size(); i++) {
            value = type.find(ies, otherInstances.get(i));
        }
        return value;
    }

    @Nullable
    UeAddress findUeAddress(List<Ie> ies) {
        Ipv4Address ipv4 = IeTypes.IPV4_ADDRESS.find(ies, instance);
        Ipv6Address ipv6 = IeTypes.IPV6_ADDRESS.find(ies, instance + 1);
        return ipv4 == null && ipv6 == null ? null : new UeAddress(ipv4, ipv6);
    }

    void write(@Nullable Object value, List<Ie> ies) {
        if (value instanceof List<?> values) {
            for (Object each : values) {
                ies.add(type.ie(instance, each));
            }
        } else if (value instanceof UeAddress address) {
            optional(IeTypes.IPV4_ADDRESS, instance).write(address.ipv4(), ies);
            optional(IeTypes.IPV6_ADDRESS, instance + 1).write(address.ipv6(), ies);
        } else if (value != null && !Indication.NONE.equals(value)) {
            ies.add(type.ie(instance, value));
            for (int other : otherInstances) {
                ies.add(type.ie(other, value));
            }
        }
    }
}
