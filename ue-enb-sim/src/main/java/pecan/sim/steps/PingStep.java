package pecan.sim.steps;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.PdnHost;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

@Name("ping")
@Doc("A UE sends ICMP echoes, one after another, and expects each to be answered.")
public record PingStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("The server beyond SGi, the gateway, another UE by name, or an address.") @Default("server")
        Located<String> to,

        @Doc("The PDN connection to use. By default the first.") @Nullable
        Apn apn,

        @Doc("The IP version. By default that of the address given, or else IPv4 if the connection has it.") @Nullable
        IpVersion ip,

        @Doc("How many.") @Default("3") @Range(min = 1, max = 65535)
        int count,

        @Doc("The length of each IP packet.") @Default("84") @Range(min = Ping.SMALLEST, max = 9000)
        int size,

        @Doc("A source address to forge, which the P-GW should drop.") @Nullable
        IpAddress from,

        @Doc("How many are expected to get no reply.") @Default("0") @Range(min = 0)
        int lost)
        implements UeAction {

    private static final Duration PATIENCE = ofSeconds(2);

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        if (!isAddress(to.value())) {
            Cast.require(
                    "destination",
                    to,
                    Stream.concat(Stream.of("server", "gateway"), cast.ues().stream())
                            .toList());
            return;
        }
        try {
            IpAddress.parse(to.value());
        } catch (IllegalArgumentException e) {
            throw to.problem("to is \"" + to.value() + "\": " + e.getMessage());
        }
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        IpVersion version = ip == null && isAddress(to.value()) ? IpVersion.of(IpAddress.parse(to.value())) : ip;
        PdnConnection connection = Stage.connectionOf(device, apn);
        IpAddress own = IpVersion.addressOn(connection, version);
        IpAddress target = target(stage, own);
        if (IpVersion.of(target) != IpVersion.of(requireNonNullElse(from, own))) {
            throw new Failure("its source and its destination are of different IP versions");
        }
        return Ping.run(stage.env(), device.ip(), requireNonNullElse(from, own), target, count, size, PATIENCE)
                .map(times -> {
                    String outcome = times.size() + " of " + count + " replies from " + target;
                    if (count - times.size() != lost) {
                        throw new Mismatch(
                                (count - lost) + " of " + count + " replies", outcome + connection.remarkOn(size));
                    }
                    return outcome
                            + times.stream()
                                    .min(Duration::compareTo)
                                    .map(best -> String.format(
                                            Locale.ROOT, ", the fastest in %.1f ms", best.toNanos() / 1e6))
                                    .orElse("");
                });
    }

    private IpAddress target(Stage stage, IpAddress own) {
        PdnHost pdn = stage.simulator().pdn();
        return switch (to.value()) {
            case "server" -> pdn.addressFor(own);
            case "gateway" -> pdn.gatewayOf(own);
            case String address when isAddress(address) -> IpAddress.parse(address);
            case String other ->
                IpVersion.addressOn(Stage.connectionOf(stage.ues(other).getFirst(), null), IpVersion.of(own));
        };
    }

    private static boolean isAddress(String text) {
        return text.matches("[\\d.]+|.*:.*");
    }
}
