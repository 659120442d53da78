package pecan.runtime.config;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.Qci;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code pcrf}. */
public record PcrfConfig(
        @Doc("The PCRF's address.") @Default("127.0.0.9") Ipv4Address address,

        @Doc("The default bearer's QoS, by APN. What is not named here is granted as subscribed.")
        Map<Apn, DefaultBearer> apns) {

    public record DefaultBearer(
            @Doc("The QCI, one without a guaranteed rate.") @Nullable
            Qci qci,

            @Doc("The ARP priority; 1 is the highest.") @Range(min = 1, max = 15) @Nullable
            Integer priority,

            @Doc("The APN-AMBR: one rate for both ways, or uplink/downlink.") @Nullable
            RatePair ambr) {
        public DefaultBearer {
            if (qci != null) {
                qci.requireDefaultBearerClass();
            }
        }
    }
}
