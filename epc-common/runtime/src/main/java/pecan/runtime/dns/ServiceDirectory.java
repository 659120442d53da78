package pecan.runtime.dns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.xbill.DNS.NAPTRRecord;
import org.xbill.DNS.Name;
import org.xbill.DNS.SRVRecord;
import org.xbill.DNS.Type;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Finds the servers of a service by S-NAPTR (RFC 3958) and SRV (RFC 2782), the most preferred first. */
public final class ServiceDirectory {
    /** Of NAPTR records that lead to others. */
    private static final int DEEPEST = 3;
    /** Of the records of one name. */
    private static final int MOST_FOLLOWED = 16;

    /**
     * @param service the NAPTR record's service field in lower case, or the SRV name's first two labels
     * @param port 0 if no SRV record gave one
     */
    public record Server(String service, Ipv4Address address, int port) {}

    private final Environment env;
    private final Resolver resolver;

    public ServiceDirectory(Environment env, Resolver resolver) {
        this.env = env;
        this.resolver = resolver;
    }

    /** By the NAPTR records of a name whose service fields are wanted. */
    public Step<List<Server>> find(String domain, Predicate<String> wanted) {
        return Step.start(() -> follow(Resolver.name(domain), wanted, DEEPEST));
    }

    /** By the SRV records of a service such as {@code _diameter._tcp}. */
    public Step<List<Server>> findSrv(String service, String domain) {
        return Step.start(() -> srv(Resolver.name(service + "." + domain), service));
    }

    private Step<List<Server>> follow(Name name, Predicate<String> wanted, int depth) {
        return resolver.records(name, Type.NAPTR, NAPTRRecord.class)
                .then(records -> gather(
                        records.stream()
                                .filter(record -> record.getService().isEmpty() || wanted.test(service(record)))
                                .sorted(Comparator.comparingInt(NAPTRRecord::getOrder)
                                        .thenComparingInt(NAPTRRecord::getPreference))
                                .toList(),
                        record -> switch (record.getFlags().toLowerCase(Locale.ROOT)) {
                            case "a" -> at(record.getReplacement(), service(record), 0);
                            case "s" -> srv(record.getReplacement(), service(record));
                            case "" ->
                                depth == 0 ? Step.of(List.of()) : follow(record.getReplacement(), wanted, depth - 1);
                            default -> Step.of(List.of());
                        }));
    }

    private Step<List<Server>> srv(Name name, String service) {
        return resolver.records(name, Type.SRV, SRVRecord.class)
                .then(records -> gather(drawn(records), record -> at(record.getTarget(), service, record.getPort())));
    }

    /** By priority, and within one at random in proportion to weight. A target of "." means no service. */
    private List<SRVRecord> drawn(List<SRVRecord> records) {
        record Lot(SRVRecord record, double number) {}
        return records.stream()
                .filter(record -> !record.getTarget().equals(Name.root))
                .map(record -> new Lot(record, env.random().nextExponential() / (record.getWeight() + 0.001)))
                .sorted(Comparator.<Lot>comparingInt(lot -> lot.record().getPriority())
                        .thenComparingDouble(Lot::number))
                .map(Lot::record)
                .toList();
    }

    private Step<List<Server>> at(Name host, String service, int port) {
        return resolver.addresses(host)
                .map(addresses -> addresses.stream()
                        .map(address -> new Server(service, address, port))
                        .toList());
    }

    /** A record that leads nowhere is passed over, unless all do. */
    private static <R> Step<List<Server>> gather(List<R> records, Function<R, Step<List<Server>>> servers) {
        List<Server> found = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        return Step.inTurn(
                        records.subList(0, Math.min(MOST_FOLLOWED, records.size())),
                        record -> servers.apply(record)
                                .thenDo(more -> found.addAll(more))
                                .onFailure(failure -> Step.done().thenDo(() -> failures.add(failure))))
                .then(() -> found.isEmpty() && !failures.isEmpty() ? Step.failed(failures.getFirst()) : Step.of(found));
    }

    private static String service(NAPTRRecord record) {
        return record.getService().toLowerCase(Locale.ROOT);
    }
}
