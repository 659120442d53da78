package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AccessAvps.RAT_TYPE;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.credit.CreditAvps.CALLED_STATION_ID;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_NUMBER;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_TYPE;
import static pecan.protocols.diameter.credit.CreditAvps.TERMINATION_CAUSE;
import static pecan.protocols.diameter.credit.CreditAvps.UE_ADDRESS;
import static pecan.protocols.diameter.credit.CreditAvps.USER_LOCATION;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Rat;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.SubscriptionId;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/**
 * TS 29.212 §5.6.2: the P-GW opens, updates or ends an IP-CAN session. Start from {@link #initial}, {@link #update} or
 * {@link #termination}, and add to it with the {@code with} methods.
 *
 * @param networkRequests Network-Request-Support: the network may set up bearers
 * @param ambr with {@code qos}, what the subscription has
 * @param servingGateway AN-GW-Address
 */
public record CreditControlRequest(
        RequestType type,
        int number,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        boolean networkRequests,
        @Nullable UeAddress ueAddress,
        @Nullable IpCanType ipCanType,
        @Nullable Rat rat,
        @Nullable Apn apn,
        @Nullable TerminationCause terminationCause,
        @Nullable BitRates ambr,
        @Nullable BearerQos qos,
        @Nullable Ipv4Address servingGateway,
        @Nullable UserLocation location,
        @Nullable ResourceRequest resources,
        List<RuleReport> reports,
        List<EventTrigger> events,
        List<UsageReport> usage)
        implements DiameterRequest<CreditControlAnswer> {
    static final Avp NETWORK_REQUESTS = GxAvps.NETWORK_REQUEST_SUPPORT.avp(true);

    private static final Layout<CreditControlRequest> LAYOUT = Layout.of(
            CreditControlRequest.class,
            required(CC_REQUEST_TYPE).followedBy(Features.OURS, type -> type == RequestType.INITIAL),
            required(CC_REQUEST_NUMBER),
            optional(SubscriptionId.IMSI),
            optional(SubscriptionId.MSISDN),
            optional(GxAvps.NETWORK_REQUEST_SUPPORT).absentWhen(false),
            UE_ADDRESS,
            optional(tgpp("IP-CAN-Type", 1027).enumerated(IpCanType.class, 0)),
            optional(RAT_TYPE),
            optional(CALLED_STATION_ID),
            optional(TERMINATION_CAUSE),
            optional(GxAvps.APN_AMBR),
            optional(GxAvps.DEFAULT_EPS_BEARER_QOS),
            optional(tgpp("AN-GW-Address", 1050).ignorable().ipv4Address()),
            optional(USER_LOCATION),
            ResourceRequest.FIELD,
            repeated(RuleReport.AVP),
            repeated(EventTrigger.AVP),
            repeated(UsageReport.AVP));

    public static final Command<CreditControlAnswer> COMMAND = new Command<>(
            Application.GX,
            272,
            LAYOUT,
            CreditControlAnswer.LAYOUT,
            CreditControlAnswer::failed,
            CreditControlAnswer::echo);

    /** The first request of a session over E-UTRAN. */
    public static CreditControlRequest initial(
            Imsi imsi, @Nullable Msisdn msisdn, UeAddress ueAddress, Apn apn, @Nullable BitRates ambr, BearerQos qos) {
        return new CreditControlRequest(
                RequestType.INITIAL,
                0,
                imsi,
                msisdn,
                true,
                ueAddress,
                IpCanType.EPS,
                Rat.EUTRAN,
                apn,
                null,
                ambr,
                qos,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of());
    }

    public static CreditControlRequest update(int number) {
        return later(RequestType.UPDATE, number, null);
    }

    public static CreditControlRequest termination(int number, TerminationCause cause) {
        return later(RequestType.TERMINATION, number, cause);
    }

    private static CreditControlRequest later(RequestType type, int number, @Nullable TerminationCause cause) {
        return new CreditControlRequest(
                type, number, null, null, false, null, null, null, null, cause, null, null, null, null, null, List.of(),
                List.of(), List.of());
    }

    /** For a request that had to wait for its turn. */
    public CreditControlRequest withNumber(int number) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    public CreditControlRequest withSubscribed(@Nullable BitRates ambr, @Nullable BearerQos qos) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    public CreditControlRequest withServingGateway(Ipv4Address servingGateway) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    public CreditControlRequest withLocation(@Nullable UserLocation location) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    /** Adds the event RESOURCE_MODIFICATION_REQUEST too. */
    public CreditControlRequest withResources(ResourceRequest resources) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage)
                .withEvent(EventTrigger.RESOURCE_MODIFICATION_REQUEST);
    }

    public CreditControlRequest withReports(List<RuleReport> reports) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    /** In an update, adds the event USAGE_REPORT too. */
    public CreditControlRequest withUsage(List<UsageReport> usage) {
        CreditControlRequest request =
                with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
        return type == RequestType.UPDATE && !usage.isEmpty() ? request.withEvent(EventTrigger.USAGE_REPORT) : request;
    }

    /** By this an agent finds the PCRF of a session that none has answered. */
    public CreditControlRequest withImsi(Imsi imsi) {
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, events, usage);
    }

    /** Adds an event to those that it has. */
    public CreditControlRequest withEvent(EventTrigger event) {
        Set<EventTrigger> all = new LinkedHashSet<>(events);
        all.add(event);
        return with(number, imsi, ambr, qos, servingGateway, location, resources, reports, List.copyOf(all), usage);
    }

    private CreditControlRequest with(
            int number,
            @Nullable Imsi imsi,
            @Nullable BitRates ambr,
            @Nullable BearerQos qos,
            @Nullable Ipv4Address servingGateway,
            @Nullable UserLocation location,
            @Nullable ResourceRequest resources,
            List<RuleReport> reports,
            List<EventTrigger> events,
            List<UsageReport> usage) {
        return new CreditControlRequest(
                type,
                number,
                imsi,
                msisdn,
                networkRequests,
                ueAddress,
                ipCanType,
                rat,
                apn,
                terminationCause,
                ambr,
                qos,
                servingGateway,
                location,
                resources,
                reports,
                events,
                usage);
    }

    @Override
    public Command<CreditControlAnswer> command() {
        return COMMAND;
    }
}
