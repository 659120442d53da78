package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.oneOrMore;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.CONTEXT_IDENTIFIER;

import java.util.List;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/** APN-Configuration-Profile, TS 29.272 §7.3.34: all of a subscriber's APNs, and which one is the default. */
public record ApnProfile(int defaultContextId, List<ApnConfiguration> configurations) {
    static final AvpCode CODE = tgpp("APN-Configuration-Profile", 1429);
    static final AvpType<Boolean> ALL_INCLUDED = tgpp("All-APN-Configurations-Included-Indicator", 1428)
            .number()
            .map(value -> value == 0, all -> all ? 0 : 1);

    static final AvpType<ApnProfile> AVP = CODE.grouped(Layout.of(
            ApnProfile.class,
            required(CONTEXT_IDENTIFIER),
            oneOrMore(ApnConfiguration.AVP).behind(ALL_INCLUDED.avp(true))));
}
