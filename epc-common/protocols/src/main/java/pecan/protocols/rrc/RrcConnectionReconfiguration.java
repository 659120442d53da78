package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.MOST_DRBS;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** The eNB adds and releases DRBs, and passes on the NAS messages that go with them. TS 36.331 §5.3.5. */
public record RrcConnectionReconfiguration(
        int transaction, List<Octets> nas, List<Drb> drbsToAdd, List<Integer> drbsToRelease) implements RrcMessage {
    static final PerType<RrcConnectionReconfiguration> TYPE = sequence(
            RrcConnectionReconfiguration.class,
            TRANSACTION,
            release8Of(8),
            group(
                    refused("measConfig"),
                    refused("mobilityControlInfo"),
                    optionalList(sequenceOf(size(1, MOST_DRBS), OCTET_STRING)),
                    RadioResources.OF_RECONFIGURATION,
                    refused("securityConfigHO"),
                    NON_CRITICAL_EXTENSION));
}
