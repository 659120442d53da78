package pecan.userplane.forwarding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RateLimit;
import pecan.runtime.config.ApplicationConfig;
import pecan.runtime.world.Environment;
import pecan.userplane.packet.FlowMatcher;
import pecan.userplane.packet.Signature;

/** What one worker's PDN connections have in common. Equal parts of their rules are made once, and shared. */
final class Workshop {
    private static final int MOST_SHARED = 4096;

    private final Environment env;
    private final LongSupplier clock;
    private final Ledger ledger;
    private final Map<Enforcement.Service, Enforcement.Service> services = new HashMap<>();
    private final Map<List<FlowFilter>, FlowMatcher> matchers = new HashMap<>();
    private final Map<ApplicationConfig, Signature> signatures = new HashMap<>();

    Workshop(Environment env, Ledger ledger) {
        this.env = env;
        this.ledger = ledger;
        clock = env::nanoTime;
    }

    Ledger ledger() {
        return ledger;
    }

    /** Runs a task on the node's thread. */
    void tell(Runnable task) {
        env.execute(task);
    }

    @Nullable
    RateLimit limit(@Nullable BitRates rates, @Nullable RateLimit present) {
        return rates == null ? null : RateLimit.of(rates, present, clock);
    }

    Enforcement.Service shared(Enforcement.Service service) {
        return share(services, service, same -> same);
    }

    FlowMatcher matcher(List<FlowFilter> filters) {
        return share(matchers, filters, FlowMatcher::new);
    }

    Signature signature(ApplicationConfig application) {
        return share(signatures, application, Signature::new);
    }

    /** Rules that are one session's own would fill the table, so it starts again when full. */
    private static <K, V> V share(Map<K, V> made, K key, Function<K, V> make) {
        if (made.size() == MOST_SHARED) {
            made.clear();
        }
        return made.computeIfAbsent(key, make);
    }
}
