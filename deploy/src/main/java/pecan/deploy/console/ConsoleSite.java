package pecan.deploy.console;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.config.ConsoleConfig;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.Password;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.TextFiles;
import pecan.runtime.tls.TlsIdentity;

/** Where a core's console listens, and with what protection. */
public record ConsoleSite(
        Endpoint endpoint,
        @Nullable Password token,
        @Nullable SSLContext tls) {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,512}");

    /** Empty if it is turned off. Throws {@link BadInputException} if one of its files will not do. */
    public static Optional<ConsoleSite> of(Deployment core) {
        ConsoleConfig config = core.config().console();
        if (!config.enabled()) {
            return Optional.empty();
        }
        // No other core on this machine has a node's admin address.
        NodeConfig host = core.nodes(NodeKind.MME).stream()
                .findFirst()
                .orElse(core.nodes().getLast());
        String certificate = config.certificate();
        String key = config.key();
        String tokenFile = config.tokenFile();
        return Optional.of(new ConsoleSite(
                requireNonNullElse(config.address(), host.admin().address()).port(config.port()),
                tokenFile == null ? null : tokenIn(Path.of(tokenFile)),
                certificate == null || key == null ? null : TlsIdentity.ofServer(Path.of(certificate), Path.of(key))));
    }

    public String url() {
        return (tls == null ? "http://" : "https://") + endpoint + "/";
    }

    public Optional<String> warning() {
        return tls != null || endpoint.address().isLoopback()
                ? Optional.empty()
                : Optional.of(
                        "Warning: the console's token and data cross the network in the clear; set console.certificate and console.key.");
    }

    private static Password tokenIn(Path file) {
        String token = TextFiles.read(file).strip();
        if (!TOKEN.matcher(token).matches()) {
            throw new BadInputException("console.token-file " + file
                    + " must hold one word of 16 to 512 ASCII characters; \"openssl rand -hex 24\" makes one");
        }
        return new Password(token);
    }
}
