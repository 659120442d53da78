package pecan.protocols.diameter.rf;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.credit.CreditAvps.CALLED_STATION_ID;
import static pecan.protocols.diameter.credit.CreditAvps.USER_LOCATION;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.gy.PsAvps;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;

/**
 * PS-Information in accounting, TS 32.299 §7.2.158: a bearer, and what it has carried since the last report.
 *
 * @param opened Start-Time, which here is when this report's stretch began
 * @param localSequence counts all the records of the gateway
 */
public record BearerReport(
        ChargingId chargingId,
        @Nullable String nodeId,
        @Nullable UeAddress ueAddress,
        @Nullable Ipv4Address servingNode,
        @Nullable Ipv4Address pgw,
        @Nullable Ipv4Address sgw,
        @Nullable Apn apn,
        @Nullable UserLocation location,
        List<Cdr.Container> trafficVolumes,
        List<Cdr.Container> serviceData,
        @Nullable Instant opened,
        @Nullable ClosingCause cause,
        @Nullable Long localSequence) {
    static final AvpType<BearerReport> AVP = PsAvps.PS_INFORMATION.grouped(Layout.of(
            BearerReport.class,
            required(PsAvps.CHARGING_ID),
            optional(tgpp("Node-Id", 2064).text()),
            PsAvps.UE_ADDRESS,
            optional(tgpp("SGSN-Address", 1228).ipv4Address()),
            optional(PsAvps.GGSN_ADDRESS),
            optional(tgpp("SGW-Address", 2067).ipv4Address()),
            optional(CALLED_STATION_ID),
            optional(USER_LOCATION),
            repeated(Containers.TRAFFIC_VOLUMES),
            repeated(Containers.SERVICE_DATA),
            optional(RfAvps.time(tgpp("Start-Time", 2041))),
            RfAvps.changeCondition(Map.of(
                    0, ClosingCause.NORMAL_RELEASE,
                    1, ClosingCause.ABNORMAL_RELEASE,
                    3, ClosingCause.VOLUME_LIMIT,
                    4, ClosingCause.TIME_LIMIT,
                    5, ClosingCause.SERVING_NODE_CHANGE,
                    13, ClosingCause.CHANGE_OF_CONDITION,
                    20, ClosingCause.MANAGEMENT_INTERVENTION,
                    23, ClosingCause.SGW_CHANGE)),
            // The grammar has this only in containers, so it is sent as one that a server may pass over.
            optional(tgpp("Local-Sequence-Number", 2063)
                    .ignorable()
                    .number()
                    .map(Integer::toUnsignedLong, Long::intValue))));
}
