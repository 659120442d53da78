package pecan.runtime.diameter;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Transport;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Step;
import pecan.runtime.tls.TlsIdentity;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;

/** Listens and connects by TCP, TLS and SCTP, which all look like a TCP connection from above. */
final class Transports {
    private static final int FIRST_DYNAMIC_PORT = 49_152;
    private static final int DYNAMIC_PORTS = 16_384;

    private final Environment env;
    private final LocalPeer local;
    private final @Nullable TlsIdentity tls;
    private final List<SctpPort> sctpPorts = new ArrayList<>();
    private @Nullable SctpPort dialling;
    private int diallingPort;

    Transports(Environment env, LocalPeer local) {
        this.env = env;
        this.local = local;
        String folder = local.config().certificates();
        tls = folder == null
                ? null
                : new TlsIdentity(Path.of(folder), local.node().name());
    }

    void listen(Transport transport, Supplier<Network.TcpHandler> handlers) {
        Endpoint endpoint = local.address().port(transport.port());
        switch (transport) {
            case TCP -> env.network().listenTcp(endpoint, handlers);
            case TLS ->
                env.network()
                        .listenTcp(
                                endpoint,
                                () -> requireNonNull(tls)
                                        .secure(
                                                env,
                                                handlers.get(),
                                                false,
                                                local.config().timeout()));
            case SCTP -> openSctp(endpoint).listen(SctpStream.listener(endpoint, handlers));
        }
    }

    void connect(Transport transport, Endpoint remote, Network.TcpHandler handler) {
        try {
            switch (transport) {
                case TCP -> env.network().connectTcp(local.address(), remote, handler);
                case TLS -> {
                    if (tls == null) {
                        throw new UnavailableException("TLS needs diameter.certificates");
                    }
                    env.network()
                            .connectTcp(
                                    local.address(),
                                    remote,
                                    tls.secure(
                                            env, handler, true, local.config().timeout()));
                }
                case SCTP -> associate(remote, handler);
            }
        } catch (UnavailableException e) {
            env.execute(() -> handler.closed(String.valueOf(e.getMessage())));
        }
    }

    Step<Void> stop() {
        return env.sctp().shutDown(sctpPorts, ofMillis(500));
    }

    private void associate(Endpoint remote, Network.TcpHandler handler) {
        if (dialling == null) {
            diallingPort = FIRST_DYNAMIC_PORT + env.random().nextInt(DYNAMIC_PORTS);
            dialling = openSctp(local.address().port(diallingPort));
        }
        dialling.reconnect(remote, SctpStream.listener(local.address().port(diallingPort), () -> handler));
    }

    private SctpPort openSctp(Endpoint endpoint) {
        sctpPorts.add(env.sctp().open(local.config().sctp(), endpoint));
        return sctpPorts.getLast();
    }
}
