package pecan.deploy.soak;

import static java.time.Duration.ofMinutes;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.RatePair;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;

/**
 * The operator, who changes subscriptions and policies and tops accounts up, on a thread of its own. Before it changes
 * anything it checks that the change before is still there.
 */
final class Clerk {
    private static final int LONGEST_PAUSE_MILLIS = 300;
    private static final long LOWEST_AMBR = 100_000_000;

    /** What has been acknowledged about one subscriber. */
    record Customer(Imsi imsi, Promise<BitRate> ambr, Promise<String> profile, TopUps topUps) {}

    private final StateFolder state;
    private final LiveCore core;
    private final Config config;
    private final RandomGenerator random;
    private final Consumer<String> findings;
    private final List<Customer> customers;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Thread thread = Thread.ofPlatform().name("clerk").daemon().unstarted(this::work);
    private final AtomicLong acknowledged = new AtomicLong();
    private final AtomicLong failed = new AtomicLong();
    private long serial;

    Clerk(StateFolder state, LiveCore core, RandomGenerator random, Consumer<String> findings) {
        this.state = state;
        this.core = core;
        this.random = random;
        this.findings = findings;
        config = core.deployment().config();
        customers = IntStream.rangeClosed(1, SoakSettings.UES)
                .mapToObj(number -> new Customer(
                        LabConfig.imsi(config.network().plmn(), number),
                        new Promise<>(config.lab().ambr().rates().downlink()),
                        new Promise<>("none"),
                        new TopUps()))
                .toList();
    }

    void start() {
        thread.start();
    }

    /** Returns once its last request has ended. */
    void stop() {
        stopping.countDown();
        Processes.await(() -> !thread.isAlive(), ofMinutes(3));
    }

    /** For when it has stopped. */
    List<Customer> customers() {
        return customers;
    }

    /** For when it has stopped, and the nodes have not. */
    void checkAll() {
        for (Customer customer : customers) {
            checkAmbr(customer);
            checkProfile(customer);
        }
    }

    long acknowledged() {
        return acknowledged.get();
    }

    long failed() {
        return failed.get();
    }

    private void work() {
        try {
            while (!stopping.await(random.nextInt(LONGEST_PAUSE_MILLIS), TimeUnit.MILLISECONDS)) {
                serve(customers.get(random.nextInt(customers.size())));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException bug) {
            findings.accept("the operator's changes have stopped: " + bug);
        }
    }

    private void serve(Customer customer) {
        try {
            switch (random.nextInt(4)) {
                case 0 -> changeAmbr(customer);
                case 1 -> assignProfile(customer);
                default -> topUp(customer);
            }
            acknowledged.incrementAndGet();
        } catch (Failure refusedOrDown) {
            failed.incrementAndGet();
        }
    }

    private void changeAmbr(Customer customer) {
        checkAmbr(customer);
        BitRate rate = new BitRate(LOWEST_AMBR + 1000 * ++serial);
        HssApi.Change change =
                new HssApi.Change(customer.imsi(), null, new RatePair(new BitRates(rate, rate)), List.of());
        customer.ambr().change(rate, () -> client(NodeKind.HSS).call(HssApi.CHANGE, change));
    }

    private void assignProfile(Customer customer) {
        checkProfile(customer);
        String profile = SoakSettings.PROFILES.get(random.nextInt(SoakSettings.PROFILES.size()));
        customer.profile()
                .change(
                        profile,
                        () -> client(NodeKind.PCRF)
                                .call(PcrfApi.ASSIGN, new PcrfApi.Assign(customer.imsi(), null, profile)));
    }

    /** Only a UE's first session gives an account its opening balance. */
    private void topUp(Customer customer) {
        AdminClient ocs = client(NodeKind.OCS_OFCS);
        ocs.call(OcsApi.ACCOUNT, new OcsApi.Holder(customer.imsi()));
        customer.topUps().make(() -> ocs.call(OcsApi.TOP_UP, new OcsApi.TopUp(customer.imsi(), TopUps.AMOUNT)));
    }

    /** The store is opened each time, as by a command, so that this process does not keep it alive for the HSS. */
    private void checkAmbr(Customer customer) {
        try (SubscriberStore store = state.subscribers(config)) {
            BitRate found = store.find(customer.imsi())
                    .map(sim -> sim.ambr().downlink())
                    .orElse(BitRate.ZERO);
            customer.ambr()
                    .check(found)
                    .ifPresent(fault -> findings.accept("IMSI " + customer.imsi() + ": its UE-AMBR " + fault));
        }
    }

    private void checkProfile(Customer customer) {
        String found =
                client(NodeKind.PCRF).call(PcrfApi.SHOW, new PcrfApi.Show(customer.imsi())).assignments().stream()
                        .map(PcrfApi.Assignment::profile)
                        .findFirst()
                        .orElse("none");
        customer.profile()
                .check(found)
                .ifPresent(fault -> findings.accept("IMSI " + customer.imsi() + ": its profile " + fault));
    }

    private AdminClient client(NodeKind kind) {
        return core.client(kind.key());
    }
}
