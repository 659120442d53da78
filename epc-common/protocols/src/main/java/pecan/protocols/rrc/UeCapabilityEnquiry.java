package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.per.PerType;

/** The eNB asks what the UE can do in these technologies, TS 36.331 §5.6.3. */
public record UeCapabilityEnquiry(int transaction, List<Rat> rats) implements RrcMessage {
    static final PerType<UeCapabilityEnquiry> TYPE = sequence(
            UeCapabilityEnquiry.class,
            TRANSACTION,
            release8Of(4),
            group(sequenceOf(size(1, Rat.MOST_IN_LIST), Rat.TYPE), NON_CRITICAL_EXTENSION));

    public UeCapabilityEnquiry(int transaction) {
        this(transaction, List.of(Rat.EUTRA));
    }
}
