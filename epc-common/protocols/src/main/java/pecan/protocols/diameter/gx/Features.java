package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.VENDOR_ID;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import java.util.Optional;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.Layout;

/** Supported-Features, TS 29.212 §5.4.1. A peer that is told of none keeps to Release 7. */
record Features(int listId, int bits) {
    /** Release 8 brings APN-AMBR and default bearer QoS, and Release 9 usage monitoring. */
    private static final Features RELEASES_8_AND_9 = new Features(1, 0b11);

    private static final AvpType<Features> AVP = tgpp("Supported-Features", 628)
            .ignorable()
            .grouped(Layout.of(
                    Features.class,
                    required(tgpp("Feature-List-ID", 629).ignorable().number())
                            .behind(VENDOR_ID.avp(AvpCode.VENDOR_3GPP)),
                    required(tgpp("Feature-List", 630).ignorable().number())));

    static final Avp OURS = AVP.avp(RELEASES_8_AND_9);

    /** Also serves the answer to a faulty request, and so never throws. */
    static Optional<Avp> inCommon(List<Avp> request) {
        try {
            for (Features offered : AVP.readAll(request)) {
                if (offered.listId == RELEASES_8_AND_9.listId) {
                    return Optional.of(AVP.avp(new Features(offered.listId, offered.bits & RELEASES_8_AND_9.bits)));
                }
            }
            return Optional.empty();
        } catch (DiameterException e) {
            return Optional.empty();
        }
    }
}
