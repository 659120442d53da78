package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.longInteger;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.time.Duration;
import pecan.protocols.per.PerType;

/** The eNB refuses a connection, and has the UE wait for 1 to 16 seconds. TS 36.331 §5.3.3.8. */
public record RrcConnectionReject(Duration waitTime) implements RrcMessage {
    static final PerType<RrcConnectionReject> TYPE = sequence(
            RrcConnectionReject.class,
            release8Of(4),
            group(longInteger(1, 16).as(Duration::ofSeconds, Duration::toSeconds), NON_CRITICAL_EXTENSION));
}
