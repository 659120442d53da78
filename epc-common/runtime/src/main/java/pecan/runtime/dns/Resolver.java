package pecan.runtime.dns;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.TextParseException;
import org.xbill.DNS.Type;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Printable;
import pecan.runtime.config.DnsConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** A stub resolver. It keeps each answer for its time to live, and asks once for all who want the same. */
public final class Resolver {
    private static final int MOST_KEPT = 4096;
    private static final int MOST_ASKED = 1024;
    /** How long it is believed that a name has no such record. */
    private static final Duration ABSENCE = ofSeconds(5);

    private record Question(Name name, int type) {}

    private final Environment env;
    private final Ipv4Address local;
    private final DnsConfig config;
    private final Map<Question, Step<List<org.xbill.DNS.Record>>> asked = new HashMap<>();
    private final Expiring<Question, List<org.xbill.DNS.Record>> known;

    public Resolver(Environment env, NodeConfig node) {
        this.env = env;
        local = node.address();
        config = node.config().dns();
        known = new Expiring<>(env, MOST_KEPT);
    }

    public Step<List<Ipv4Address>> addresses(String host) {
        return Step.start(() -> addresses(name(host)));
    }

    Step<List<Ipv4Address>> addresses(Name host) {
        return records(host, Type.A, ARecord.class)
                .map(records -> records.stream()
                        .map(record -> Ipv4Address.read(
                                Octets.wrap(record.rdataToWireCanonical()).reader()))
                        .toList());
    }

    /** None if the name has none. Fails if no server can say. */
    <R> Step<List<R>> records(Name name, int type, Class<R> kind) {
        return find(new Question(name, type))
                .map(records -> records.stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .toList());
    }

    static Name name(String text) {
        try {
            return Name.fromString(text, Name.root);
        } catch (TextParseException e) {
            throw new Failure("\"" + Printable.of(text) + "\" is not a domain name");
        }
    }

    private Step<List<org.xbill.DNS.Record>> find(Question question) {
        List<org.xbill.DNS.Record> kept = known.get(question);
        if (kept != null) {
            return Step.of(kept);
        }
        Step<List<org.xbill.DNS.Record>> answer = asked.get(question);
        if (answer == null) {
            if (asked.size() >= MOST_ASKED) {
                return Step.failed(new Failure("too many DNS questions are unanswered"));
            }
            answer = ask(
                    question, 0, new Failure("dns.servers is empty, so " + question.name() + " cannot be looked up"));
            asked.put(question, answer);
            answer.always(() -> asked.remove(question));
        }
        return answer.shielded();
    }

    private Step<List<org.xbill.DNS.Record>> ask(Question question, int attempt, Failure last) {
        List<Ipv4Address> servers = config.servers();
        if (attempt == 2 * servers.size()) {
            return Step.failed(last);
        }
        Endpoint server = servers.get(attempt % servers.size()).port(config.port());
        return Step.start(() -> new Query(env, local, server, question.name(), question.type()).ask(config.timeout()))
                .map(message -> keep(question, message, server))
                .onFailure(failure -> ask(question, attempt + 1, failure));
    }

    private List<org.xbill.DNS.Record> keep(Question question, Message message, Endpoint server) {
        if (message.getRcode() != Rcode.NOERROR && message.getRcode() != Rcode.NXDOMAIN) {
            throw new Failure("the DNS server at " + server + " answers " + Rcode.string(message.getRcode()) + " for "
                    + question.name());
        }
        List<org.xbill.DNS.Record> records = List.copyOf(message.getSection(Section.ANSWER));
        known.put(
                question,
                records,
                records.stream()
                        .map(record -> ofSeconds(record.getTTL()))
                        .min(Duration::compareTo)
                        .orElse(ABSENCE));
        return records;
    }
}
