package pecan.protocols.cdr;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;

/**
 * A PGW-CDR or an SGW-CDR, TS 32.298 §5.2.2.2: one stretch of one bearer's life. Times are whole seconds.
 *
 * @param servingNode the S-GW in a PGW-CDR, and the MME in an SGW-CDR
 * @param sequence counts a bearer's records from 1, and is absent if it has only one
 * @param localSequence counts all the records of the gateway
 */
public record Cdr(
        Type type,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        Ipv4Address gateway,
        @Nullable String nodeId,
        ChargingId chargingId,
        @Nullable Ipv4Address servingNode,
        @Nullable Apn apn,
        @Nullable UeAddress ueAddress,
        @Nullable UserLocation location,
        Instant opened,
        Duration duration,
        ClosingCause cause,
        @Nullable Long sequence,
        @Nullable Long localSequence,
        List<Container> containers) {

    /** The release of TS 32.298 that GTP' and the files name. Every field that we write is in it. */
    public static final int RELEASE = 15;

    public enum Type {
        PGW,
        SGW
    }

    /** Why a container was closed. */
    public enum Change {
        /** With its record, for that record's cause. */
        RECORD_CLOSURE,
        QOS,
        LOCATION
    }

    /**
     * Bytes of whole user IP packets: a service data container in a PGW-CDR, a traffic volume container in an SGW-CDR.
     *
     * @param ratingGroup in a service data container only
     */
    public record Container(
            @Nullable RatingGroup ratingGroup,
            long uplinkBytes,
            long downlinkBytes,
            @Nullable Qci qci,
            Instant closed,
            Change change) {}

    /** Fields that this record has no place for are passed over. Throws {@link MalformedException}. */
    public static Cdr decode(Octets ber) {
        return CdrCodec.decode(ber);
    }

    public Octets encode() {
        return CdrCodec.encode(this);
    }

    public long uplinkBytes() {
        return containers.stream().mapToLong(Container::uplinkBytes).sum();
    }

    public long downlinkBytes() {
        return containers.stream().mapToLong(Container::downlinkBytes).sum();
    }
}
