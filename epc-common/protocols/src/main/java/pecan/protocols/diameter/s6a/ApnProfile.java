package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.oneOrMore;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.CONTEXT_IDENTIFIER;

import java.util.List;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/** APN-Configuration-Profile, TS 29.272 §7.3.34: all of a subscriber's APNs, and which one is the default. */
public record ApnProfile(int defaultContextId, List<ApnConfiguration> configurations) {
    private static final Avp ALL_INCLUDED =
            tgpp("All-APN-Configurations-Included-Indicator", 1428).number().avp(0);

    static final AvpType<ApnProfile> AVP = tgpp("APN-Configuration-Profile", 1429)
            .grouped(Layout.of(
                    ApnProfile.class,
                    required(CONTEXT_IDENTIFIER),
                    oneOrMore(ApnConfiguration.AVP).behind(ALL_INCLUDED)));
}
