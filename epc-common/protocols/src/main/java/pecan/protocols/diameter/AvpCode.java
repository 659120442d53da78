package pecan.protocols.diameter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** An AVP's name, number and flags. Choosing its data format (RFC 6733 §4.2 to §4.4) makes an {@link AvpType}. */
public record AvpCode(String name, int code, int vendor, int flags) {
    public static final int VENDOR_3GPP = 10415;

    private static final int FAMILY_IPV4 = 1;
    private static final int FAMILY_IPV6 = 2;

    public static AvpCode ietf(String name, int code) {
        return new AvpCode(name, code, 0, Avp.MANDATORY);
    }

    public static AvpCode tgpp(String name, int code) {
        return new AvpCode(name, code, VENDOR_3GPP, Avp.VENDOR_SPECIFIC | Avp.MANDATORY);
    }

    /** Sent with the M bit clear. */
    public AvpCode ignorable() {
        return new AvpCode(name, code, vendor, flags & ~Avp.MANDATORY);
    }

    public AvpType<Octets> octets() {
        return new AvpType<>(this, 0, Avp::data, Function.identity());
    }

    public AvpType<Octets> octets(int least, int most) {
        return new AvpType<>(this, least, avp -> sized(avp, least, most), Function.identity());
    }

    /** UTF8String or DiameterIdentity. */
    public AvpType<String> text() {
        return octets().map(data -> new String(data.toArray(), UTF_8), text -> Octets.wrap(text.getBytes(UTF_8)));
    }

    /** Unsigned32 or Enumerated, as the bits of an int. */
    public AvpType<Integer> number() {
        return octets(4, 4)
                .map(
                        data -> data.reader().i32(),
                        value -> new OctetWriter().i32(value).toOctets());
    }

    /** An enum whose constants are in the order of their numbers, from the given one on. */
    public <E extends Enum<E>> AvpType<E> enumerated(Class<E> type, int first) {
        return enumerated(type, constant -> first + constant.ordinal());
    }

    public <E extends Enum<E>> AvpType<E> enumerated(Class<E> type, Function<E, Integer> number) {
        Map<Integer, E> constants = new HashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(number.apply(constant), constant);
        }
        return number().map(
                        value -> Optional.ofNullable(constants.get(value))
                                .orElseThrow(() -> new MalformedException("unknown value " + value)),
                        number);
    }

    /** A bit mask, whose enum lists the bits from 0 on. Later bits are dropped. */
    public <E extends Enum<E>> AvpType<Set<E>> bits(Class<E> type) {
        return number().map(
                        mask -> {
                            Set<E> set = EnumSet.allOf(type);
                            set.removeIf(bit -> (mask >> bit.ordinal() & 1) == 0);
                            return Collections.unmodifiableSet(set);
                        },
                        set -> {
                            int mask = 0;
                            for (E bit : set) {
                                mask |= 1 << bit.ordinal();
                            }
                            return mask;
                        });
    }

    /** An Address. One of another family is passed over. */
    public AvpType<Ipv4Address> ipv4Address() {
        return new AvpType<>(
                this,
                6,
                avp -> avp.data().reader().u16() == FAMILY_IPV4
                        ? Ipv4Address.read(sized(avp, 6, 6).slice(2, 6).reader())
                        : null,
                address -> Octets.of(0, FAMILY_IPV4).concat(address.encode()));
    }

    /** An Address. One of another family is passed over. */
    public AvpType<Ipv6Address> ipv6Address() {
        return new AvpType<>(
                this,
                18,
                avp -> avp.data().reader().u16() == FAMILY_IPV6
                        ? Ipv6Address.read(sized(avp, 18, 18).slice(2, 18).reader())
                        : null,
                address -> Octets.of(0, FAMILY_IPV6).concat(address.encode()));
    }

    public AvpType<List<Avp>> grouped() {
        return new AvpType<>(this, 0, Avp::members, Avp::encodeAll);
    }

    /** A group that holds one value. */
    public <T> AvpType<T> grouped(Field<T> content) {
        return grouped().map(content::read, value -> {
            List<Avp> members = new ArrayList<>();
            content.write(value, members);
            return members;
        });
    }

    /** A group that is a record. */
    public <R> AvpType<R> grouped(Layout<R> layout) {
        return grouped(Field.inline(layout));
    }

    private Octets sized(Avp avp, int least, int most) {
        int length = avp.data().length();
        if (length < least || length > most) {
            throw new DiameterException(Result.INVALID_AVP_LENGTH, name + " has " + length + " octets", avp);
        }
        return avp.data();
    }
}
