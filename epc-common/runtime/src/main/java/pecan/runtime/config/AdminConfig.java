package pecan.runtime.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Json;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;

/** The section {@code admin}. */
public record AdminConfig(
        @Doc(
                "By node name, a second address for its admin port, which commands then use. Off loopback it needs a token.")
        Map<String, Located<Ipv4Address>> addresses,

        @Doc("A file with the token that requests to an admin port must then bear.") @Nullable
        String tokenFile,

        @Doc("For TLS on those addresses, a PEM file with the certificate. Commands accept no other.") @Nullable
        String certificate,

        @Doc("For TLS, a PEM file with that certificate's key. Only nodes need it.") @Nullable
        String key)
        implements Guarded {
    public AdminConfig {
        addresses.forEach((node, address) -> {
            if (address.value().equals(Ipv4Address.ANY)) {
                throw address.problem("admin.addresses." + node
                        + " is 0.0.0.0; commands connect to this address, so name a real one");
            }
            Guarded.requireToken("admin.addresses." + node, address.value(), tokenFile);
        });
    }

    /** Settings that name a client's files from any working folder. */
    List<Node> absolutePaths() {
        return Stream.concat(absolute("admin.token-file", tokenFile), absolute("admin.certificate", certificate))
                .toList();
    }

    private static Stream<Node> absolute(String key, @Nullable String file) {
        return Stream.ofNullable(file)
                .map(name -> Yaml.setting(
                        key + "=" + Json.write(Path.of(name).toAbsolutePath().toString())));
    }
}
