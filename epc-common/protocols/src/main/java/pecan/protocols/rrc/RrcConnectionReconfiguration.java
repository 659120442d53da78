package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.MOST_DRBS;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/**
 * The eNB adds and releases DRBs, and passes on the NAS messages that go with them. It may also change what the UE
 * measures, or hand it over. TS 36.331 §5.3.5.
 */
public record RrcConnectionReconfiguration(
        int transaction,
        List<Octets> nas,
        List<Drb> drbsToAdd,
        List<Integer> drbsToRelease,
        @Nullable MeasurementConfig measurements,
        @Nullable MobilityControl mobility)
        implements RrcMessage {
    /** The fields in the order of the ASN.1, where the two parts of a handover lie apart. */
    private record Fields(
            int transaction,
            @Nullable MeasurementConfig measurements,
            MobilityControl.@Nullable Target target,
            List<Octets> nas,
            List<Drb> drbsToAdd,
            List<Integer> drbsToRelease,
            MobilityControl.@Nullable Security security) {
        static Fields of(RrcConnectionReconfiguration message) {
            MobilityControl mobility = message.mobility;
            return new Fields(
                    message.transaction,
                    message.measurements,
                    mobility == null ? null : mobility.target(),
                    message.nas,
                    message.drbsToAdd,
                    message.drbsToRelease,
                    mobility == null ? null : mobility.security());
        }

        RrcConnectionReconfiguration message() {
            return new RrcConnectionReconfiguration(
                    transaction, nas, drbsToAdd, drbsToRelease, measurements, MobilityControl.of(target, security));
        }
    }

    static final PerType<RrcConnectionReconfiguration> TYPE = sequence(
                    Fields.class,
                    TRANSACTION,
                    release8Of(8),
                    group(
                            optional(MeasurementConfig.TYPE),
                            optional(MobilityControl.TARGET),
                            optionalList(sequenceOf(size(1, MOST_DRBS), OCTET_STRING)),
                            RadioResources.OF_RECONFIGURATION,
                            optional(MobilityControl.SECURITY),
                            NON_CRITICAL_EXTENSION))
            .as(Fields::message, Fields::of);

    /** Changes only bearers. */
    public RrcConnectionReconfiguration(
            int transaction, List<Octets> nas, List<Drb> drbsToAdd, List<Integer> drbsToRelease) {
        this(transaction, nas, drbsToAdd, drbsToRelease, null, null);
    }
}
