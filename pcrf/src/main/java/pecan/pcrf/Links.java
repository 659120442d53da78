package pecan.pcrf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Result;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.LinkConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.document.Names;

/** The transport resource check: a model of the links and of what is reserved on them. It knows nothing of policy. */
final class Links {
    /** A share of each lane on the way, until it is released. */
    static final class Claim {
        private final List<Lane> lanes;
        private final BitRates rates;
        private final Arp arp;
        private final Runnable whenDisplaced;

        private Claim(List<Lane> lanes, BitRates rates, Arp arp, Runnable whenDisplaced) {
            this.lanes = lanes;
            this.rates = rates;
            this.arp = arp;
            this.whenDisplaced = whenDisplaced;
        }

        void release() {
            lanes.forEach(lane -> lane.claims.remove(this));
        }
    }

    /** @param farEnd null unless the transit links towards it are to be reserved too */
    record Way(@Nullable Integer tac, @Nullable IpAddress farEnd, ServiceClass serviceClass) {}

    /** One class on one link. */
    private static final class Lane {
        final String link;
        final LinkConfig config;
        final ServiceClass serviceClass;
        final BitRates capacity;
        final SequencedSet<Claim> claims = new LinkedHashSet<>();

        Lane(String link, LinkConfig config, ServiceClass serviceClass, BitRates capacity) {
            this.link = link;
            this.config = config;
            this.serviceClass = serviceClass;
            this.capacity = capacity;
        }

        boolean isOn(Way way) {
            IpAddress farEnd = way.farEnd();
            return serviceClass == way.serviceClass()
                    && (config.tacs().isEmpty()
                            || (way.tac() != null && config.tacs().contains(way.tac())))
                    && (config.to().isEmpty()
                            || (farEnd != null && config.to().stream().anyMatch(prefix -> prefix.contains(farEnd))));
        }

        BitRates reservedBeside(Set<Claim> gone) {
            return claims.stream()
                    .filter(claim -> !gone.contains(claim))
                    .map(claim -> claim.rates)
                    .reduce(BitRates.ZERO, BitRates::plus);
        }
    }

    private final List<Lane> lanes = new ArrayList<>();

    Links(Map<String, LinkConfig> links) {
        links.forEach((name, link) -> link.capacity()
                .forEach((serviceClass, capacity) -> lanes.add(new Lane(name, link, serviceClass, capacity.rates()))));
    }

    /**
     * Throws a {@link Refusal}, and changes nothing, if a link is full. The lowest priority gives way first, and of that the newest.
     *
     * @param replaced is released if this succeeds
     */
    Claim claim(Way way, BitRates rates, Arp arp, @Nullable Claim replaced, Runnable whenDisplaced) {
        Claim claim = new Claim(lanes.stream().filter(lane -> lane.isOn(way)).toList(), rates, arp, whenDisplaced);
        Set<Claim> gone = new LinkedHashSet<>(Stream.ofNullable(replaced).toList());
        for (Lane lane : claim.lanes) {
            while (!lane.reservedBeside(gone).plus(rates).isWithin(lane.capacity)) {
                gone.add(lane.claims.reversed().stream()
                        .filter(other ->
                                arp.mayPreempt() && other.arp.priority() > arp.priority() && !gone.contains(other))
                        .max(Comparator.comparingInt(other -> other.arp.priority()))
                        .orElseThrow(() -> new Refusal(
                                Result.REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED,
                                "link " + lane.link + " has no room for " + rates + " of "
                                        + Names.of(lane.serviceClass))));
            }
        }
        gone.forEach(Claim::release);
        claim.lanes.forEach(lane -> lane.claims.add(claim));
        gone.stream().filter(other -> !other.equals(replaced)).forEach(other -> other.whenDisplaced.run());
        return claim;
    }

    /** How many claims hold a share of any link. */
    int claims() {
        return (int)
                lanes.stream().flatMap(lane -> lane.claims.stream()).distinct().count();
    }

    static boolean holdsAShare(@Nullable Claim claim) {
        return claim != null && !claim.lanes.isEmpty();
    }

    List<PcrfApi.Link> state() {
        return lanes.stream()
                .map(lane -> new PcrfApi.Link(
                        lane.link,
                        lane.serviceClass,
                        new RatePair(lane.capacity),
                        new RatePair(lane.reservedBeside(Set.of()))))
                .toList();
    }
}
