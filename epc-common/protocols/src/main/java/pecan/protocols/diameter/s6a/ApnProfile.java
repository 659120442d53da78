package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.CONTEXT_IDENTIFIER;

import java.util.List;
import java.util.Optional;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Apn;

/** APN-Configuration-Profile, TS 29.272 §7.3.34: all of a subscriber's APNs, and which one is the default. */
public record ApnProfile(int defaultContextId, List<ApnConfiguration> configurations) {
    static final AvpCode CODE = tgpp("APN-Configuration-Profile", 1429);
    static final AvpType<Boolean> ALL_INCLUDED = tgpp("All-APN-Configurations-Included-Indicator", 1428)
            .number()
            .map(value -> value == 0, all -> all ? 0 : 1);

    static final AvpType<ApnProfile> AVP = CODE.grouped(Layout.of(
            ApnProfile.class,
            required(CONTEXT_IDENTIFIER),
            repeated(ApnConfiguration.AVP).behind(ALL_INCLUDED.avp(true))));

    /** The APN's own configuration, or else the wildcard's in its name. */
    public Optional<ApnConfiguration> configurationOf(Apn apn) {
        return named(apn)
                .or(() -> named(Apn.WILDCARD)
                        .map(any -> new ApnConfiguration(
                                any.contextId(), apn, any.pdnType(), null, any.qos(), any.ambr(), any.pgw())));
    }

    private Optional<ApnConfiguration> named(Apn apn) {
        return configurations.stream()
                .filter(configuration -> configuration.apn().equals(apn))
                .findFirst();
    }
}
