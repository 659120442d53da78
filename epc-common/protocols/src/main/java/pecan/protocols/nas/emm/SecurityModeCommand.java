package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.SECURITY_MODE_COMMAND;
import static pecan.protocols.nas.ie.Codings.CIPHERING;
import static pecan.protocols.nas.ie.Codings.IMEISV_REQUEST;
import static pecan.protocols.nas.ie.Codings.INTEGRITY;
import static pecan.protocols.nas.layout.Coding.octets;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.flag;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;
import static pecan.protocols.nas.layout.Row.sameIe;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/**
 * TS 24.301 §8.2.20.
 *
 * @param hashMme the hash of an Attach or TAU Request that the MME could not verify
 */
public record SecurityModeCommand(
        Ciphering ciphering,
        Integrity integrity,
        Ksi ksi,
        UeSecurityCapability replayedCapability,
        boolean imeisvRequested,
        @Nullable Octets hashMme)
        implements EmmMessage {
    static final Layout<SecurityModeCommand> LAYOUT = layout(
            SECURITY_MODE_COMMAND,
            SecurityModeCommand.class,
            mandatory(CIPHERING),
            sameIe(INTEGRITY),
            mandatory(Ksi.CODING),
            spareHalfOctet(),
            mandatory(UeSecurityCapability.CODING),
            flag(0xC0, IMEISV_REQUEST),
            optional(0x4F, octets(8)));
}
