package pecan.deploy.soak;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Money;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Yaml;

/** The core that a soak needs. */
public final class SoakSettings {
    public static final int UES = 100;

    /** In millionths, which is also what a byte costs. */
    static final long OPENING_BALANCE = 1_000_000_000_000L;

    static final List<String> PROFILES =
            IntStream.range(0, 16).mapToObj(number -> "soak" + number).toList();

    /** Short timers and small limits, so that little traffic makes many records and reports. */
    private static final String SUGGESTED = """
            gtp: {echo: 2s, t3: 1s}
            diameter: {reconnect: 1s}
            charging: {volume-limit: 6000, retry: 1s}
            ocs-ofcs: {quota-bytes: 12kB, file-records: 1000}
            """;

    /** What the checks count on. */
    private static final String REQUIRED = """
            lab: {subscribers: %d}
            pgw: {sgi: udp}
            charging: {offline: true, ocs-down: terminate}
            ocs-ofcs: {tariffs: {default: {per-megabyte: 1}}, opening-balance: %s}
            pcrf: {profiles: {%s}, apns: {internet: %s}}
            """.formatted(
                    UES,
                    new Money(OPENING_BALANCE),
                    PROFILES.stream().map(name -> name + ": {online: true}").collect(joining(", ")),
                    PROFILES.getFirst());

    private SoakSettings() {}

    /** The user's settings go between those that are suggested and those that are required. */
    public static Deployment around(Deployment configured) {
        Deployment deployment = new Deployment(List.of(Yaml.parse(SUGGESTED, "the soak's settings")))
                .with(configured.layers())
                .with(List.of(Yaml.parse(REQUIRED, "the soak's settings")));
        if (!deployment.config().external().isEmpty()) {
            throw new BadInputException("a soak kills nodes and reads their stores, so none can be external");
        }
        return deployment;
    }
}
