package pecan.protocols.ran;

import static pecan.protocols.ran.Criticality.NOTIFY;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/** Seeded values of the types that S1AP and X2AP share, which cover their ranges. */
public abstract class RandomValues {
    protected final RandomGenerator random;

    protected RandomValues(long seed) {
        random = new SplittableRandom(seed);
    }

    protected GlobalEnbId enb() {
        int bits = pick(20, 28, 18, 21);
        return new GlobalEnbId(plmn(), number(bits), bits);
    }

    protected SecurityCapabilities algorithms() {
        return new SecurityCapabilities(random.nextInt(8) << 13, random.nextInt(8) << 13);
    }

    protected Plmn plmn() {
        return Plmn.parse(pick("001/01", "311/280", "262/03", "310/410"));
    }

    protected Ecgi cell() {
        return new Ecgi(plmn(), number(28));
    }

    protected Gummei gummei() {
        return new Gummei(plmn(), number(16), number(8));
    }

    protected Ebi ebi() {
        return new Ebi(random.nextInt(16));
    }

    protected TunnelEndpoint tunnel() {
        return new TunnelEndpoint(new Ipv4Address(random.nextInt()), new Teid(number(32)));
    }

    protected BearerQos qos() {
        Arp arp = new Arp(random.nextInt(16), random.nextBoolean(), random.nextBoolean());
        return random.nextBoolean() ? new BearerQos(new Qci(9), arp) : new BearerQos(new Qci(1), arp, rates(), rates());
    }

    protected BitRates rates() {
        return new BitRates(rate(), rate());
    }

    private BitRate rate() {
        return new BitRate(pick(0L, random.nextLong(1L << 32), 10_000_000_000L, 10_000_000_001L, 4_000_000_000_000L));
    }

    protected CriticalityDiagnostics diagnostics() {
        return new CriticalityDiagnostics(
                maybe(number(6)),
                maybe(pick(Kind.values())),
                maybe(pick(Criticality.values())),
                some(0, () -> new IeError(pick(REJECT, NOTIFY), number(16), pick(IeError.Type.values()))));
    }

    /** Short numbers are as likely as long ones, because PER writes them differently. */
    protected int number(int bits) {
        return random.nextInt() >>> (32 - random.nextInt(1, bits + 1));
    }

    protected <T> @Nullable T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }

    protected <T> List<T> some(int least, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(least, 4)).toList();
    }

    @SafeVarargs
    protected final <T> T pick(T... values) {
        return values[random.nextInt(values.length)];
    }
}
