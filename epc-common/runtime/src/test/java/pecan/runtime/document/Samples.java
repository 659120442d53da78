package pecan.runtime.document;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;

/** A small configuration and a small scenario that use every shape. */
final class Samples {
    static final String K = "465B5CE8B199B49FAA5F0A2EE238A6BC";

    private Samples() {}

    record Config(Mme mme, Pgw pgw, @Nullable Sim sim) {}

    record Mme(
            @Doc("Where S1 listens.") @Default("127.0.0.2") Located<Ipv4Address> address,
            @Default("Pecan") String networkName,
            @Default("eia2,eia1") List<Integrity> integrity,
            @Default("1") @Range(min = 0, max = 255) int code,
            @Default("60s") Optional<Duration> echo,
            @Default("no") boolean checkImei) {}

    enum Sgi {
        UDP,
        TUN_DEVICE
    }

    record Pgw(
            @Default("udp") Sgi sgi,
            Map<Apn, Network> apns,
            Map<Ipv4Prefix, Ipv4Address> routes,
            @Default("{low: 1, high: 9}") Span ports) {}

    record Network(Ipv4Prefix pool, List<Ipv4Address> dns) {}

    record Span(long low, long high) {
        Span {
            if (low > high) {
                throw new IllegalArgumentException("low must not be above high");
            }
        }
    }

    record Sim(Imsi imsi, Key k) {}

    record Scenario(String name, @Nullable Node config, List<Located<Step>> steps) {}

    @Noun("step")
    sealed interface Step {}

    @Doc("Attaches a UE.")
    record Attach(@Shorthand String ue, @Nullable String cell) implements Step {}

    @Name("wait")
    record Pause(@Shorthand @Name("for") Duration time) implements Step {}

    record DropPackets(
            @Default("0.5") @Range(min = 0, max = 1) double share) implements Step {}

    record Together(@Shorthand List<Step> steps) implements Step {}

    static Config config(String yaml, String... settings) {
        List<Node> layers = new ArrayList<>(List.of(Yaml.parse(yaml, "epc.yaml")));
        Stream.of(settings).map(Yaml::setting).forEach(layers::add);
        return Binder.bind(Config.class, layers);
    }

    static Scenario scenario(String steps) {
        return Binder.bind(Scenario.class, Yaml.parse("name: tour\nsteps:\n" + steps, "tour.yaml"));
    }

    static String refusal(Executable reading) {
        return String.valueOf(assertThrows(BadInputException.class, reading).getMessage());
    }
}
