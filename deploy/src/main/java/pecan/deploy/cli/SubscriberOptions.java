package pecan.deploy.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Node;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.SubscriberSpec;
import picocli.CommandLine.Option;

/** What {@code add} and {@code set} can say. The values stay text until they are bound as a scenario's are. */
final class SubscriberOptions {
    @Option(names = "--k", paramLabel = "HEX", description = "The key K. With Milenage it needs --opc or --op.")
    private @Nullable String k;

    @Option(names = "--opc", paramLabel = "HEX", description = "Milenage's OPc.")
    private @Nullable String opc;

    @Option(names = "--op", paramLabel = "HEX", description = "Milenage's OP. Only the OPc derived from it is kept.")
    private @Nullable String op;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "milenage, or xor for a test USIM.")
    private @Nullable String algorithm;

    @Option(names = "--amf", paramLabel = "HEX", description = "The authentication management field, such as 8000.")
    private @Nullable String amf;

    @Option(names = "--sqn", paramLabel = "N", description = "The last sequence number used, in decimal or after 0x.")
    private @Nullable String sqn;

    @Option(names = "--msisdn", paramLabel = "DIGITS", description = "The telephone number.")
    private @Nullable String msisdn;

    @Option(
            names = "--sip-password",
            paramLabel = "TEXT",
            description = "The password of a SIP phone that has no SIM, or '' for none.")
    private @Nullable String sipPassword;

    @Option(
            names = "--barred",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "true|false",
            description = "Bars all packet service; --barred=false allows it again.")
    private @Nullable Boolean barred;

    @Option(names = "--ambr", paramLabel = "RATE", description = "The UE-AMBR: 100Mbps, or 10Mbps/100Mbps for up/down.")
    private @Nullable String ambr;

    @Option(
            names = "--apn",
            paramLabel = "NAME",
            description = "An APN that it may use; repeat it for more. They replace its list, and the first is the"
                    + " default. The options below apply to these, or else to the default.")
    private List<String> apns = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The IP versions that it may have: ipv4, ipv6 or ipv4v6.")
    private @Nullable String type;

    @Option(names = "--qci", paramLabel = "N", description = "The default bearer's QCI.")
    private @Nullable String qci;

    @Option(names = "--priority", paramLabel = "N", description = "Its ARP priority, from 1, the highest, to 15.")
    private @Nullable String priority;

    @Option(names = "--apn-ambr", paramLabel = "RATE", description = "The APN-AMBR, written as --ambr is.")
    private @Nullable String apnAmbr;

    @Option(
            names = "--address",
            paramLabel = "IPV4",
            description = "A static address in the APN's pool, or 0.0.0.0 for none.")
    private @Nullable String address;

    @Option(
            names = "--prefix",
            paramLabel = "IPV6/64",
            description = "A static /64 in the APN's IPv6 pool, or ::/0 for none.")
    private @Nullable String prefix;

    @Option(
            names = "--pgw",
            paramLabel = "IPV4",
            description = "The one P-GW that may serve the APN, or 0.0.0.0 for any.")
    private @Nullable String pgw;

    boolean isEmpty() {
        return subscriberEntries().isEmpty() && accessEntries().isEmpty() && apns.isEmpty();
    }

    /** @param present the APNs that the subscriber has without {@code --apn}, the default one first */
    SubscriberSpec spec(Imsi imsi, List<Apn> present) {
        Origin origin = Origin.of("IMSI " + imsi);
        List<Node> accesses = new ArrayList<>();
        apns.forEach(name -> accesses.add(access(name, accessEntries(), origin)));
        if (apns.isEmpty() && !accessEntries().isEmpty()) {
            present.forEach(
                    apn -> accesses.add(access(apn.name(), accesses.isEmpty() ? accessEntries() : List.of(), origin)));
        }
        List<Entry> entries = subscriberEntries();
        add(entries, "--imsi", "imsi", imsi);
        entries.add(new Entry("apns", origin, new Node.Sequence(accesses, origin)));
        return Binder.bind(SubscriberSpec.class, new Node.Mapping(entries, origin));
    }

    private List<Entry> subscriberEntries() {
        List<Entry> entries = new ArrayList<>();
        add(entries, "--k", "k", k);
        add(entries, "--opc", "opc", opc);
        add(entries, "--op", "op", op);
        add(entries, "--algorithm", "algorithm", algorithm);
        add(entries, "--amf", "amf", amf);
        add(entries, "--sqn", "sqn", sqn);
        add(entries, "--msisdn", "msisdn", msisdn);
        add(entries, "--sip-password", "sip-password", sipPassword);
        add(entries, "--barred", "barred", barred);
        add(entries, "--ambr", "ambr", ambr);
        return entries;
    }

    private List<Entry> accessEntries() {
        List<Entry> entries = new ArrayList<>();
        add(entries, "--type", "type", type);
        add(entries, "--qci", "qci", qci);
        add(entries, "--priority", "priority", priority);
        add(entries, "--apn-ambr", "ambr", apnAmbr);
        add(entries, "--address", "address", address);
        add(entries, "--prefix", "prefix", prefix);
        add(entries, "--pgw", "pgw", pgw);
        return entries;
    }

    private static Node access(String name, List<Entry> settings, Origin origin) {
        List<Entry> entries = new ArrayList<>(settings);
        add(entries, "--apn", "name", name);
        return new Node.Mapping(entries, origin);
    }

    private static void add(List<Entry> entries, String option, String key, @Nullable Object value) {
        if (value != null) {
            Origin origin = Origin.of(option);
            entries.add(new Entry(key, origin, new Node.Scalar(value.toString(), origin)));
        }
    }
}
