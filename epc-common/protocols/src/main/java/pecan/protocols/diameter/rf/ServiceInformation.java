package pecan.protocols.diameter.rf;

import static java.util.Objects.requireNonNull;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.SubscriptionId;
import pecan.protocols.diameter.gy.PsAvps;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;

/**
 * Service-Information, TS 32.299 §7.2.192, from an S-GW or a P-GW.
 *
 * @param node Node-Functionality, which every kind of node puts in IMS-Information
 */
public record ServiceInformation(
        @Nullable Imsi imsi, @Nullable Msisdn msisdn, BearerReport bearer, Cdr.Type node) {
    static final AvpType<ServiceInformation> AVP = PsAvps.SERVICE_INFORMATION.grouped(Layout.of(
            ServiceInformation.class,
            optional(SubscriptionId.IMSI),
            optional(SubscriptionId.MSISDN),
            required(BearerReport.AVP),
            required(tgpp("IMS-Information", 876)
                    .grouped(required(tgpp("Node-Functionality", 862)
                            .enumerated(Cdr.Type.class, type -> type == Cdr.Type.SGW ? 8 : 9))))));

    public ServiceInformation {
        if ((node == Cdr.Type.PGW ? bearer.pgw() : bearer.sgw()) == null) {
            throw new IllegalArgumentException("the gateway does not give its IPv4 address");
        }
    }

    Ipv4Address gateway() {
        return requireNonNull(node == Cdr.Type.PGW ? bearer.pgw() : bearer.sgw());
    }
}
