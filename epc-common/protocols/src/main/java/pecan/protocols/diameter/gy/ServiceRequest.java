package pecan.protocols.diameter.gy;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.credit.CreditAvps.CC_INPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_OUTPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_TOTAL_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.RATING_GROUP;
import static pecan.protocols.diameter.gy.GyAvps.CC_TIME;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.qos.RatingGroup;

/**
 * Multiple-Services-Credit-Control in a request, TS 32.299 §7.1.9. One that names no rating group has the default.
 *
 * @param requested whether units are asked for; how many is left to the OCS
 */
public record ServiceRequest(
        RatingGroup ratingGroup,
        boolean requested,
        @Nullable UsedUnits used,
        @Nullable ReportingReason reason) {
    private static final AvpType<List<Avp>> REQUESTED_SERVICE_UNIT =
            ietf("Requested-Service-Unit", 437).grouped();
    private static final AvpType<List<Avp>> USED_SERVICE_UNIT =
            ietf("Used-Service-Unit", 446).grouped();
    private static final Field<ReportingReason> REASON =
            optional(tgpp("3GPP-Reporting-Reason", 872).enumerated(ReportingReason.class, 0));

    static final AvpType<ServiceRequest> AVP =
            GyAvps.MULTIPLE_SERVICES_CREDIT_CONTROL.grouped().map(ServiceRequest::read, ServiceRequest::members);

    /** The first request for a rating group. */
    public static ServiceRequest first(RatingGroup ratingGroup) {
        return new ServiceRequest(ratingGroup, true, null, null);
    }

    /** Usage comes in several parts around a change of tariff. They are added up. */
    private static ServiceRequest read(List<Avp> avps) {
        UsedUnits used = null;
        ReportingReason reason = REASON.read(avps);
        for (List<Avp> part : USED_SERVICE_UNIT.readAll(avps)) {
            used = used == null ? readUnits(part) : used.plus(readUnits(part));
            reason = reason == null ? REASON.read(part) : reason;
        }
        return new ServiceRequest(
                requireNonNullElse(optional(RATING_GROUP).read(avps), RatingGroup.DEFAULT),
                REQUESTED_SERVICE_UNIT.first(avps).isPresent(),
                used,
                reason);
    }

    /** What the total has beyond the two directions counts as downlink. */
    private static UsedUnits readUnits(List<Avp> avps) {
        long uplink = volume(CC_INPUT_OCTETS, avps);
        return new UsedUnits(
                uplink,
                Math.max(volume(CC_OUTPUT_OCTETS, avps), volume(CC_TOTAL_OCTETS, avps) - uplink),
                requireNonNullElse(optional(CC_TIME).read(avps), Duration.ZERO));
    }

    private static long volume(AvpType<Long> type, List<Avp> avps) {
        return requireNonNullElse(optional(type).read(avps), 0L);
    }

    private List<Avp> members() {
        boolean reasonIsInside = used != null && reason != null && reason.concernsOneQuota();
        List<Avp> avps = new ArrayList<>();
        if (requested) {
            // Zero names no amount. Wireshark would warn of an empty group.
            avps.add(REQUESTED_SERVICE_UNIT.avp(List.of(CC_TOTAL_OCTETS.avp(0L))));
        }
        if (used != null) {
            List<Avp> units = new ArrayList<>();
            REASON.write(reasonIsInside ? reason : null, units);
            units.add(CC_TIME.avp(used.time()));
            units.add(CC_TOTAL_OCTETS.avp(used.bytes()));
            units.add(CC_INPUT_OCTETS.avp(used.uplinkBytes()));
            units.add(CC_OUTPUT_OCTETS.avp(used.downlinkBytes()));
            avps.add(USED_SERVICE_UNIT.avp(units));
        }
        avps.add(RATING_GROUP.avp(ratingGroup));
        REASON.write(reasonIsInside ? null : reason, avps);
        return avps;
    }
}
