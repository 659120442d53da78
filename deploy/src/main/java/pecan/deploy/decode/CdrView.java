package pecan.deploy.decode;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Names;

/** A charging data record as {@code epc cdr} and {@code epc decode} show it. */
public record CdrView(
        String type,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        @Nullable Apn apn,
        @Nullable Ipv4Address address,
        @Nullable String node,
        Ipv4Address gateway,
        @Nullable Ipv4Address servingNode,
        long chargingId,
        @Nullable Long sequence,
        @Nullable Long localSequence,
        @Nullable Integer tac,
        @Nullable Integer cell,
        String opened,
        long durationSeconds,
        String cause,
        long uplinkBytes,
        long downlinkBytes) {

    public static CdrView of(Cdr cdr) {
        UserLocation location = requireNonNullElse(cdr.location(), new UserLocation(null, null));
        return new CdrView(
                Names.of(cdr.type()),
                cdr.imsi(),
                cdr.msisdn(),
                cdr.apn(),
                cdr.ueAddress(),
                cdr.nodeId(),
                cdr.gateway(),
                cdr.servingNode(),
                Integer.toUnsignedLong(cdr.chargingId().value()),
                cdr.sequence(),
                cdr.localSequence(),
                location.tai() == null ? null : location.tai().tac(),
                location.ecgi() == null ? null : location.ecgi().cellId(),
                cdr.opened().toString(),
                cdr.duration().toSeconds(),
                cdr.cause().toString(),
                cdr.uplinkBytes(),
                cdr.downlinkBytes());
    }
}
