package pecan.deploy.soak;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.ocs.AccountStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Config;
import pecan.runtime.document.Names;
import pecan.runtime.subscriber.Subscriber;

/** Compares what a core has left on the disk with what the UEs, the server, the operator and the gateways were told. */
final class Reckoning {
    private final StateFolder state;
    private final Config config;
    private final Consumer<String> findings;
    private final Map<String, SoakReport.Charged> charged = new LinkedHashMap<>();

    /** The nodes must have stopped. */
    Reckoning(StateFolder state, Config config, Consumer<String> findings) {
        this.state = state;
        this.config = config;
        this.findings = findings;
    }

    void checkSqns(List<Caller> callers) {
        try (SubscriberStore store = state.subscribers(config)) {
            for (Caller caller : callers) {
                Sqn stored = store.find(caller.imsi()).map(Subscriber::sqn).orElse(Sqn.ZERO);
                if (stored.seq() < caller.challenges().highest().seq()) {
                    note(
                            caller.imsi(),
                            "it has seen SQN " + caller.challenges().highest() + ", and the HSS is at " + stored);
                }
            }
        }
    }

    /** Gives the number of records. */
    long checkRecords(List<Caller> callers, Map<Ipv4Address, Long> acknowledged) {
        Records stored = Records.inStore(state, config);
        stored.check(acknowledged).forEach(fault -> findings.accept("the OFCS's store: " + fault));
        Records.inFiles(state).check(acknowledged).forEach(fault -> findings.accept("the CDR files: " + fault));
        for (Caller caller : callers) {
            checkBytes(caller, TrafficWitness.Book.SGW_RECORDS, stored.bytes(Cdr.Type.SGW, caller.imsi()));
            checkBytes(caller, TrafficWitness.Book.PGW_RECORDS, stored.bytes(Cdr.Type.PGW, caller.imsi()));
        }
        return stored.count();
    }

    /** Both lists are in IMSI order. A byte costs a millionth. */
    void checkAccounts(List<Caller> callers, List<Clerk.Customer> customers) {
        try (AccountStore store = new AccountStore(state.storage(config), config.ocsOfcs())) {
            for (int i = 0; i < callers.size(); i++) {
                Imsi imsi = callers.get(i).imsi();
                OcsApi.Account account = store.find(imsi).orElse(null);
                if (account == null) {
                    note(imsi, "it has no account");
                    continue;
                }
                long debited = account.usage().stream()
                        .mapToLong(used -> used.uplinkBytes() + used.downlinkBytes())
                        .sum();
                checkBytes(callers.get(i), TrafficWitness.Book.DEBITS, debited);
                customers
                        .get(i)
                        .topUps()
                        .check(account.balance().millionths() + debited - SoakSettings.OPENING_BALANCE)
                        .ifPresent(fault -> note(imsi, fault));
                if (!account.sessions().isEmpty()) {
                    note(
                            imsi,
                            "it is detached, and the OCS still has its session "
                                    + account.sessions().getFirst().id());
                }
            }
        }
    }

    Map<String, SoakReport.Charged> charged() {
        return charged;
    }

    private void checkBytes(Caller caller, TrafficWitness.Book book, long bytes) {
        TrafficWitness traffic = caller.traffic();
        traffic.check(book, bytes).ifPresent(fault -> note(caller.imsi(), fault));
        charged.merge(
                Names.of(book),
                new SoakReport.Charged(traffic.arrivedBytes(), bytes, traffic.forgiven(book)),
                SoakReport.Charged::plus);
    }

    private void note(Imsi imsi, String fault) {
        findings.accept("IMSI " + imsi + ": " + fault);
    }
}
