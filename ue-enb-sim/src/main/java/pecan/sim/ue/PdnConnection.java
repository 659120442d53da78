package pecan.sim.ue;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Pco;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RateLimit;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.userplane.packet.FlowMatcher;
import pecan.userplane.packet.PacketFields;

/** A PDN connection, as the network has described it to the UE. */
public final class PdnConnection {
    private final ActivateDefaultBearerRequest activation;
    private final Pco options;
    /** The default one is first. */
    private final SequencedMap<Ebi, EpsBearer> bearers = new LinkedHashMap<>();

    private List<Route> routes = List.of();
    private @Nullable BitRates ambr;
    private @Nullable RateLimit limit;
    private @Nullable Ipv6Address global;

    private record Route(int precedence, FlowMatcher flow, Ebi bearer) {}

    PdnConnection(ActivateDefaultBearerRequest activation) {
        this.activation = activation;
        if (!type().hasIpv4() && !type().hasIpv6()) {
            throw new Failure("the network gave no IP address");
        }
        options = activation.pco() == null ? Pco.EMPTY : Pco.decode(activation.pco());
        ambr = activation.apnAmbr();
        put(new EpsBearer(activation.ebi(), new FlowQos(activation.qci()), List.of()));
    }

    public Apn apn() {
        return activation.apn().networkIdentifier();
    }

    public Ebi defaultBearer() {
        return activation.ebi();
    }

    public PdnType type() {
        return activation.address().type();
    }

    public @Nullable Ipv4Address ipv4() {
        return activation.address().ipv4();
    }

    /** Null until a Router Advertisement has come. The UE has chosen its interface identifier itself, as phones do. */
    public @Nullable Ipv6Address ipv6() {
        return global;
    }

    /** The IPv4 address, or else the IPv6 one. Fails the step that asks for it if there is none yet. */
    public IpAddress address() {
        return address(type().hasIpv4() ? PdnType.IPV4 : PdnType.IPV6);
    }

    public IpAddress address(PdnType version) {
        IpAddress address = version == PdnType.IPV6 ? global : ipv4();
        if (address == null) {
            throw new Failure("the UE has no " + Names.of(version) + " address on " + apn());
        }
        return address;
    }

    /** Whether it has all the addresses that it is to have. */
    public boolean isConfigured() {
        return !type().hasIpv6() || global != null;
    }

    public List<EpsBearer> bearers() {
        return List.copyOf(bearers.values());
    }

    public Qci qci() {
        return bearers.firstEntry().getValue().qos().qci();
    }

    public @Nullable BitRates ambr() {
        return ambr;
    }

    public Pco options() {
        return options;
    }

    /** Why the network gave other IP versions than were asked for. */
    public @Nullable EsmCause cause() {
        return activation.cause();
    }

    boolean cameFrom(ActivateDefaultBearerRequest request) {
        return activation.equals(request);
    }

    /** Of its link-local address, which the network has chosen. */
    long interfaceId() {
        return requireNonNull(activation.address().interfaceId()).reader().unsigned(Long.BYTES);
    }

    void learn(Ipv6Prefix prefix, RandomGenerator random) {
        if (type().hasIpv6() && (global == null || !prefix.contains(global))) {
            global = new Ipv6Address(prefix.network().high(), random.nextLong());
        }
    }

    boolean has(IpAddress source) {
        return source.equals(ipv4())
                || (source instanceof Ipv6Address ipv6
                        && type().hasIpv6()
                        && (ipv6.equals(global) || ipv6.low() == interfaceId()));
    }

    @Nullable
    EpsBearer bearer(Ebi ebi) {
        return bearers.get(ebi);
    }

    void put(EpsBearer bearer) {
        bearers.put(bearer.ebi(), bearer);
        route();
    }

    void removeDedicated(Predicate<Ebi> which) {
        if (bearers.keySet().removeIf(ebi -> !ebi.equals(defaultBearer()) && which.test(ebi))) {
            route();
        }
    }

    void setAmbr(BitRates rates) {
        ambr = rates;
    }

    /** TS 23.401 §4.7.2.2: the bearer of the first uplink filter that matches, or else the default one. */
    EpsBearer bearerFor(Octets packet) {
        if (!routes.isEmpty()) {
            PacketFields fields = new PacketFields();
            fields.read(ByteBuffer.wrap(packet.toArray()), 0, packet.length(), true);
            for (Route route : routes) {
                if (route.flow().matches(fields)) {
                    return requireNonNull(bearers.get(route.bearer()));
                }
            }
        }
        return bearers.firstEntry().getValue();
    }

    /** §4.7.3: the UE keeps its bearers without a guaranteed rate to the APN-AMBR that it has been told. */
    boolean admits(EpsBearer bearer, int length, LongSupplier clock) {
        limit = ambr == null ? null : RateLimit.of(ambr, limit, clock);
        return bearer.qos().qci().isGuaranteed() || RateLimit.admits(limit, true, length);
    }

    private void route() {
        routes = bearers.values().stream()
                .flatMap(bearer -> bearer.filters().stream()
                        .map(filter ->
                                new Route(filter.precedence(), new FlowMatcher(List.of(filter.flow())), bearer.ebi())))
                .sorted(Comparator.comparingInt(Route::precedence))
                .toList();
    }

    @Override
    public String toString() {
        return Stream.of(ipv4(), global)
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(joining(" and ")) + " on " + apn();
    }

    /** For a report on packets of this size: empty, unless they are too large for the downlink. */
    public String remarkOn(int size) {
        int mtu = options().mtu().orElse(Integer.MAX_VALUE);
        return size > mtu ? "; the packets are over the link's MTU of " + mtu + ", which pgw.mtu sets" : "";
    }
}
