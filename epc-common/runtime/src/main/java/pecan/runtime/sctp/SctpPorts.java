package pecan.runtime.sctp;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sctp.SctpAssociation;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.UnavailableException;

/** Opens a node's SCTP ports. Those of one address and carrier share a socket. */
public final class SctpPorts {
    public static final int UDP_PORT = 9899;

    private final Environment env;
    /** By the address and UDP port that they are bound to; a raw socket has port 0. */
    private final Map<Endpoint, SctpSocket> sockets = new HashMap<>();

    public SctpPorts(Environment env) {
        this.env = env;
    }

    /** Throws {@link UnavailableException} if this machine or this process cannot have it. */
    public SctpPort open(SctpCarrier carrier, Endpoint local) {
        return switch (carrier) {
            case UDP -> ours(local, UDP_PORT);
            case RAW -> ours(local, 0);
            case KERNEL -> env.network().kernelSctp(local).orElseGet(() -> ours(local, 0));
            case AUTO -> {
                try {
                    yield open(SctpCarrier.KERNEL, local);
                } catch (UnavailableException noKernel) {
                    try {
                        yield open(SctpCarrier.RAW, local);
                    } catch (UnavailableException noRaw) {
                        throw new UnavailableException(noKernel.getMessage() + " " + noRaw.getMessage());
                    }
                }
            }
        };
    }

    /** Shuts every association down, aborts what is left after the time given, and frees the ports. */
    public Step<Void> shutDown(List<SctpPort> ports, Duration patience) {
        ports.forEach(port -> port.associations().forEach(SctpAssociation::shutdown));
        Step<Void> quiet = env.until(
                () -> ports.stream().allMatch(port -> port.associations().isEmpty()), ofMillis(5));
        return env.within(patience, "a peer is slow", quiet)
                .onFailure(timeout -> Step.done())
                .thenDo(() -> ports.forEach(SctpPort::close));
    }

    private SctpPort ours(Endpoint local, int udpPort) {
        return sockets.computeIfAbsent(
                        local.address().port(udpPort), bound -> new SctpSocket(env, bound, () -> sockets.remove(bound)))
                .open(local.port());
    }
}
