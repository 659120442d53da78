package pecan.deploy.calls;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** What a study varies. */
public enum Sweep {
    ARRIVALS("Mean inter-arrival time", 80, 300, 20),
    DELAY("Radio link delay", 0, 60, 10),
    SERVICE("Mean service time", 2, 14, 2);

    private final String quantity;
    private final int firstMillis;
    private final int lastMillis;
    private final int stepMillis;

    Sweep(String quantity, int firstMillis, int lastMillis, int stepMillis) {
        this.quantity = quantity;
        this.firstMillis = firstMillis;
        this.lastMillis = lastMillis;
        this.stepMillis = stepMillis;
    }

    public String quantity() {
        return quantity;
    }

    public List<Duration> standardValues() {
        return IntStream.iterate(firstMillis, millis -> millis <= lastMillis, millis -> millis + stepMillis)
                .mapToObj(Duration::ofMillis)
                .toList();
    }

    public double millisIn(CallPlan plan) {
        Duration value = switch (this) {
            case ARRIVALS -> plan.interarrival();
            case DELAY -> plan.linkDelay();
            case SERVICE -> plan.serviceTime();
        };
        return value.toNanos() / 1e6;
    }
}
