package pecan.runtime.config;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.BitRate;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code ims}. */
public record ImsConfig(
        @Doc("Whether the call server runs.") @Default("false")
        boolean enabled,

        @Doc("Its address, for Diameter, for SGi and for other SIP servers.") @Default("127.0.0.12")
        Ipv4Address address,

        @Doc("The address that UEs know it by, if SGi is udp. With tun it is the APN's gateway.") @Default("192.0.2.10")
        Ipv4Address sipAddress,

        @Doc("The APN for calls. If apns lacks it, it gets the pool 10.46.0.0/16.") @Default("ims")
        Apn apn,

        @Doc("Who starts a call's bearer: the network, or a terminal that can.") @Default("push")
        Mode mode,

        @Doc("Whether each side reserves its own segment, or the caller's side reserves the whole way.")
        @Default("local")
        Scope scope,

        @Doc(
                "Other SIP servers, by the user name that reaches them. vod is the simulator's media server, unless it is named here.")
        Map<String, Endpoint> servers,

        @Doc("The rate that is reserved for audio without b=AS.") @Default("88kbps")
        BitRate audioRate,

        @Doc("The same for video.") @Default("512kbps") BitRate videoRate,

        @Doc("The longest that a registration lasts.") @Default("1h")
        Duration registration,

        @Doc("How long a call waits for its resources.") @Default("15s")
        Duration reservationTimeout,

        @Doc("Between the OPTIONS requests that ask a call's parties whether they still have it; off for none.")
        @Default("2min")
        Optional<Duration> callCheck,

        @Doc("The most calls at once. A further one gets 503.") @Default("100000") @Range(min = 1)
        int maxCalls) {
    /** The user name of the simulator's media server. */
    public static final String MEDIA_SERVER = "vod";

    public ImsConfig {
        Positive.require(registration, reservationTimeout, callCheck.orElse(registration));
    }

    public enum Mode {
        PUSH,
        PULL
    }

    public enum Scope {
        LOCAL,
        END_TO_END
    }
}
