package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.SECURITY_MODE_COMPLETE;
import static pecan.protocols.nas.ie.Identities.IMEISV;
import static pecan.protocols.nas.layout.Coding.octetsFrom;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/**
 * TS 24.301 §8.2.21.
 *
 * @param replayedMessage the plain Attach or TAU Request as the UE sent it, if HashMME did not match
 */
public record SecurityModeComplete(
        @Nullable Imeisv imeisv, @Nullable Octets replayedMessage) implements EmmMessage {
    static final Layout<SecurityModeComplete> LAYOUT = layout(
            SECURITY_MODE_COMPLETE, SecurityModeComplete.class, optional(0x23, IMEISV), optional(0x79, octetsFrom(2)));

    @Override
    public String toString() {
        return LAYOUT.describeWithoutOctets(this);
    }
}
