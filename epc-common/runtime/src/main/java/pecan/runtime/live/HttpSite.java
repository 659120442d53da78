package pecan.runtime.live;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.config.AdminConfig;
import pecan.runtime.config.ConsoleConfig;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Guarded;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.tls.TlsIdentity;

/** Where an admin port or the console listens, and with what protection. */
public record HttpSite(
        Endpoint endpoint, Doorman doorman, @Nullable SSLContext tls) {
    /** Throws {@link BadInputException} if one of the section's files will not do. */
    public static HttpSite of(Endpoint endpoint, String section, Guarded keys) {
        String certificate = keys.certificate();
        String key = keys.key();
        if ((certificate == null) != (key == null)) {
            throw new BadInputException("TLS needs both " + section + ".certificate and " + section + ".key");
        }
        return new HttpSite(
                endpoint,
                Doorman.of(section, keys),
                certificate == null || key == null ? null : TlsIdentity.ofServer(Path.of(certificate), Path.of(key)));
    }

    /** A node's admin port, where commands reach it. */
    public static HttpSite adminOf(NodeConfig node) {
        AdminConfig keys = node.config().admin();
        return node.hasAdminAddress()
                ? of(node.admin(), "admin", keys)
                : new HttpSite(node.admin(), Doorman.of("admin", keys), null);
    }

    /** Empty if the console is turned off. */
    public static Optional<HttpSite> consoleOf(Deployment core) {
        ConsoleConfig keys = core.config().console();
        if (!keys.enabled()) {
            return Optional.empty();
        }
        // No other core on this machine has a node's admin address.
        NodeConfig host = core.nodes(NodeKind.MME).stream()
                .findFirst()
                .orElse(core.nodes().getLast());
        return Optional.of(of(
                requireNonNullElse(keys.address(), host.loopbackAdmin().address())
                        .port(keys.port()),
                "console",
                keys));
    }

    public String url() {
        return (tls == null ? "http://" : "https://") + endpoint + "/";
    }

    public Optional<String> warning() {
        String section = doorman.section();
        return tls != null || endpoint.address().isLoopback()
                ? Optional.empty()
                : Optional.of("Warning: the token and the data of " + url() + " cross the network in the clear; set "
                        + section + ".certificate and " + section + ".key.");
    }
}
