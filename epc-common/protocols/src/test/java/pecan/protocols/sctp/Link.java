package pecan.protocols.sctp;

import static java.time.Duration.ofMillis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** Endpoints joined in virtual time by a seeded link that can lose, duplicate, reorder and damage packets. */
final class Link {
    static final int PORT = 5000;

    final Timeline time = new Timeline();
    final List<Octets> sent = new ArrayList<>();
    final RandomGenerator random;
    double loss;
    double duplication;
    int jitterMillis;
    UnaryOperator<Octets> damage = UnaryOperator.identity();

    private final Map<Endpoint, SctpEndpoint> endpoints = new HashMap<>();

    Link(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Starts an endpoint. One that was at the same address falls silent, as in a crash. */
    SctpEndpoint start(Endpoint address, SctpSettings settings) {
        AtomicReference<SctpEndpoint> self = new AtomicReference<>();
        self.set(new SctpEndpoint(PORT, settings, time.host(random, (to, packet) -> {
            if (self.get().equals(endpoints.get(address))) {
                carry(address, to, packet);
            }
        })));
        endpoints.put(address, self.get());
        return self.get();
    }

    private void carry(Endpoint from, Endpoint to, Octets packet) {
        sent.add(packet);
        for (int copies = random.nextDouble() < duplication ? 2 : 1; copies > 0; copies--) {
            if (random.nextDouble() >= loss) {
                time.schedule(
                        ofMillis(5L + random.nextInt(jitterMillis + 1)),
                        () -> endpoints.get(to).receive(from, damage.apply(packet)));
            }
        }
    }
}
