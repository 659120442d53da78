package pecan.protocols.gtpc;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;

/** Fills message records with seeded random values, and damages encoded ones. The Diameter and GTP-U tests share it. */
public final class RandomRecords {
    private final Random random;
    private final Map<Class<?>, Supplier<?>> makers = new HashMap<>();
    private final Map<String, Supplier<?>> componentMakers = new HashMap<>();

    public RandomRecords(long seed) {
        random = new Random(seed);
        with(int.class, () -> random.nextInt(256));
        with(Integer.class, () -> random.nextInt(256));
        with(boolean.class, random::nextBoolean);
        with(Octets.class, () -> octets(1 + random.nextInt(30)));
        with(Imsi.class, () -> new Imsi("00101" + digits(9 + random.nextInt(2))));
        with(Msisdn.class, () -> new Msisdn("49" + digits(6 + random.nextInt(8))));
        with(Imeisv.class, () -> new Imeisv(digits(16)));
        with(Plmn.class, () -> new Plmn(digits(3), random.nextBoolean() ? digits(2) : "2" + digits(2)));
        with(Apn.class, () -> new Apn("apn" + digits(3) + (random.nextBoolean() ? ".example" : "")));
        with(Ebi.class, () -> new Ebi(random.nextInt(5, 16)));
        with(Teid.class, () -> new Teid(random.nextInt()));
        with(Ipv4Address.class, () -> new Ipv4Address(random.nextInt()));
        with(Tai.class, () -> new Tai(next(Plmn.class), random.nextInt(1 << 16)));
        with(Ecgi.class, () -> new Ecgi(next(Plmn.class), random.nextInt(1 << 28)));
        with(Arp.class, () -> new Arp(random.nextInt(1, 16), random.nextBoolean(), random.nextBoolean()));
        with(BitRate.class, () -> BitRate.kbps(random.nextLong(10_000_000)));
    }

    public RandomRecords with(Class<?> type, Supplier<?> maker) {
        makers.put(type, maker);
        return this;
    }

    /** For one component of a record, in place of its type's maker. */
    public RandomRecords with(Class<?> record, String component, Supplier<?> maker) {
        componentMakers.put(record.getName() + "." + component, maker);
        return this;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public Octets octets(int length) {
        return Octets.random(random, length);
    }

    public <T> T next(Class<T> type) {
        return type.cast(value(type));
    }

    /** The octets with a few of them changed, and at times cut short. */
    public Octets damaged(Octets message) {
        byte[] bytes = message.toArray();
        for (int i = below(4); i >= 0; i--) {
            int at = below(bytes.length);
            bytes[at] = (byte) oneOf(List.of(0, 0xff, bytes[at] + 1, bytes[at] - 1, below(256)))
                    .intValue();
        }
        return Octets.wrap(below(10) == 0 ? Arrays.copyOf(bytes, below(bytes.length)) : bytes);
    }

    private Object value(Type type) {
        if (type instanceof ParameterizedType collection) {
            List<Object> values = Stream.generate(() -> value(collection.getActualTypeArguments()[0]))
                    .limit(1L + below(3))
                    .toList();
            return collection.getRawType() == Set.class ? Set.copyOf(values) : values;
        }
        Class<?> plain = (Class<?>) type;
        if (makers.containsKey(plain)) {
            return makers.get(plain).get();
        }
        if (plain.isEnum()) {
            return oneOf(List.of(plain.getEnumConstants()));
        }
        if (plain.isSealed()) {
            return value(oneOf(kindsOf(plain)));
        }
        RecordShape<?> shape = ShownFields.shapeOf(plain);
        Object[] values = new Object[shape.components().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = shape.isOptional(i) && below(4) == 0
                    ? null
                    : component(shape.components().get(i));
        }
        return shape.build(values);
    }

    private Object component(RecordComponent component) {
        Supplier<?> maker = componentMakers.get(component.getDeclaringRecord().getName() + "." + component.getName());
        return maker != null ? maker.get() : value(component.getGenericType());
    }

    /** The records that a sealed type permits, at any depth. */
    static List<Class<?>> kindsOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses())
                        .flatMap(kind -> kindsOf(kind).stream())
                        .toList()
                : List.of(type);
    }

    private String digits(int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(joining());
    }
}
