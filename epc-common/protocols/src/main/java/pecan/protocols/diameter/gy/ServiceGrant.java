package pecan.protocols.diameter.gy;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.credit.CreditAvps.CC_INPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_OUTPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_TOTAL_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.RATING_GROUP;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.qos.RatingGroup;

/**
 * Multiple-Services-Credit-Control in an answer, TS 32.299 §7.1.9. A grant counts from the report that it answers, and
 * takes the place of the one before. A unit that a grant leaves out has no limit.
 *
 * @param bytes both ways together
 * @param volumeThreshold the gateway asks again when only so many bytes are left
 * @param timeThreshold likewise
 * @param validity the gateway asks again after this time, whatever is left
 * @param finalUnit marks the last grant; with a refusal, it applies at once
 */
public record ServiceGrant(
        RatingGroup ratingGroup,
        Result result,
        @Nullable Long bytes,
        @Nullable Duration time,
        @Nullable Long volumeThreshold,
        @Nullable Duration timeThreshold,
        @Nullable Duration validity,
        @Nullable FinalUnit finalUnit) {
    private record Units(
            @Nullable Duration time,
            @Nullable Long total,
            @Nullable Long input,
            @Nullable Long output) {
        @Nullable
        Long bytes() {
            if (total != null || (input == null && output == null)) {
                return total;
            }
            long both = requireNonNullElse(input, 0L) + requireNonNullElse(output, 0L);
            return both < 0 ? Long.MAX_VALUE : both;
        }

        /** Some servers send a time of zero beside a volume, and mean no limit by it. */
        @Nullable
        Duration limitedTime() {
            return Duration.ZERO.equals(time) && bytes() != null ? null : time;
        }
    }

    private record Members(
            @Nullable Units units,
            RatingGroup ratingGroup,
            @Nullable Duration validity,
            Result result,
            @Nullable FinalUnit finalUnit,
            @Nullable Duration timeThreshold,
            @Nullable Long volumeThreshold) {}

    static final AvpType<ServiceGrant> AVP = GyAvps.MULTIPLE_SERVICES_CREDIT_CONTROL
            .grouped(Layout.of(
                    Members.class,
                    optional(ietf("Granted-Service-Unit", 431)
                            .grouped(Layout.of(
                                    Units.class,
                                    optional(GyAvps.CC_TIME),
                                    optional(CC_TOTAL_OCTETS),
                                    optional(CC_INPUT_OCTETS),
                                    optional(CC_OUTPUT_OCTETS)))),
                    optional(RATING_GROUP).orElse(RatingGroup.DEFAULT),
                    optional(GyAvps.seconds(ietf("Validity-Time", 448))),
                    optional(ietf("Result-Code", 268).number().map(code -> new Result(0, code), Result::code))
                            .orElse(Result.SUCCESS),
                    optional(FinalUnit.AVP),
                    optional(GyAvps.seconds(tgpp("Time-Quota-Threshold", 868))),
                    optional(GyAvps.unsigned32(tgpp("Volume-Quota-Threshold", 869)))))
            .map(ServiceGrant::of, ServiceGrant::members);

    private static ServiceGrant of(Members members) {
        Units units = members.units();
        return new ServiceGrant(
                members.ratingGroup(),
                members.result(),
                units == null ? null : units.bytes(),
                units == null ? null : units.limitedTime(),
                members.volumeThreshold(),
                members.timeThreshold(),
                members.validity(),
                members.finalUnit());
    }

    private Members members() {
        Units units = bytes == null && time == null ? null : new Units(time, bytes, null, null);
        return new Members(units, ratingGroup, validity, result, finalUnit, timeThreshold, volumeThreshold);
    }
}
