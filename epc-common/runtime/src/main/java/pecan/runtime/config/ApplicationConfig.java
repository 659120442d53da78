package pecan.runtime.config;

import java.util.List;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** What the first packets of an application's connection show. Any one part is enough. */
public record ApplicationConfig(
        @Doc("Matches the BitTorrent handshake.") @Default("false")
        boolean bittorrent,

        @Doc("Matches a TLS server name or an HTTP host. example.org also matches www.example.org.")
        List<String> hosts) {
    public ApplicationConfig {
        if (!bittorrent && hosts.isEmpty()) {
            throw new IllegalArgumentException("an application needs bittorrent: true, or hosts");
        }
        hosts.forEach(ApplicationConfig::requireDomainName);
    }

    public static void requireDomainName(String host) {
        if (!host.matches("[A-Za-z0-9]([A-Za-z0-9.-]{0,251}[A-Za-z0-9])?")) {
            throw new IllegalArgumentException("a host must be a domain name, such as example.org");
        }
    }
}
