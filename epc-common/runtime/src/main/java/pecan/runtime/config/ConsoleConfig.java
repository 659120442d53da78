package pecan.runtime.config;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code console}. */
public record ConsoleConfig(
        @Doc("Whether \"epc up\" serves the web console and its REST API.") @Default("true")
        boolean enabled,

        @Doc("Where it listens. By default, where the first MME's admin port does. Off loopback it needs a token.")
        @Nullable
        Ipv4Address address,

        @Doc("Its TCP port.") @Default("9637") @Range(min = 1, max = 65535)
        int port,

        @Doc("A file with the token that every request to the API must then bear.") @Nullable
        String tokenFile,

        @Doc("For TLS, a PEM file with its certificate and any intermediate ones.") @Nullable
        String certificate,

        @Doc("For TLS, a PEM file with that certificate's key.") @Nullable
        String key)
        implements Guarded {
    public ConsoleConfig {
        if (enabled && address != null) {
            Guarded.requireToken("console.address", address, tokenFile);
        }
    }
}
