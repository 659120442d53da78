package pecan.runtime.config;

import java.time.Duration;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code dra}. */
public record DraConfig(
        @Doc("What kind of Diameter agent it is. With any but off it runs, and the MMEs and gateways send through it.")
        @Default("off")
        Mode mode,

        @Doc("The agent's address.") @Default("127.0.0.11") Ipv4Address address,

        @Doc("How long a client may keep a redirect.") @Default("10min")
        Duration cacheTime) {

    public enum Mode {
        OFF,
        RELAY,
        PROXY,
        REDIRECT
    }
}
