package pecan.mme.attach;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.runtime.config.NetworkConfig;

/** The network's name and time, which a phone shows (TS 24.301 §5.4.5). */
final class NetworkInformation {
    private NetworkInformation() {}

    static EmmInformation at(Instant now, NetworkConfig network) {
        ZoneId zone = network.timeZone().zone();
        return new EmmInformation(
                network.name(),
                network.name(),
                OffsetDateTime.ofInstant(now, zone),
                zone.getRules().getDaylightSavings(now));
    }
}
