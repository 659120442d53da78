package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AccessAvps.RAT_TYPE;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.credit.CreditAvps.CALLED_STATION_ID;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_NUMBER;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_TYPE;
import static pecan.protocols.diameter.credit.CreditAvps.FRAMED_IP_ADDRESS;
import static pecan.protocols.diameter.credit.CreditAvps.TERMINATION_CAUSE;
import static pecan.protocols.diameter.gx.GxAvps.APN_AMBR;
import static pecan.protocols.diameter.gx.GxAvps.DEFAULT_EPS_BEARER_QOS;
import static pecan.protocols.diameter.gx.GxAvps.IP_CAN_TYPE;
import static pecan.protocols.diameter.gx.GxAvps.RELEASE_8;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Rat;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.SubscriptionId;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/** TS 29.212 §5.6.2: the P-GW opens, updates or ends an IP-CAN session. The AMBR and QoS are what it asks for. */
public record CreditControlRequest(
        RequestType type,
        int number,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        @Nullable Ipv4Address ueAddress,
        @Nullable IpCanType ipCanType,
        @Nullable Rat rat,
        @Nullable BitRates ambr,
        @Nullable BearerQos qos,
        @Nullable Apn apn,
        @Nullable TerminationCause terminationCause)
        implements DiameterRequest<CreditControlAnswer> {
    private static final Layout<CreditControlRequest> LAYOUT = Layout.of(
            CreditControlRequest.class,
            required(CC_REQUEST_TYPE).followedBy(RELEASE_8, type -> type == RequestType.INITIAL),
            required(CC_REQUEST_NUMBER),
            optional(SubscriptionId.IMSI),
            optional(SubscriptionId.MSISDN),
            optional(FRAMED_IP_ADDRESS),
            optional(IP_CAN_TYPE),
            optional(RAT_TYPE),
            optional(APN_AMBR),
            optional(DEFAULT_EPS_BEARER_QOS),
            optional(CALLED_STATION_ID),
            optional(TERMINATION_CAUSE));

    public static final Command<CreditControlAnswer> COMMAND = new Command<>(
            Application.GX,
            272,
            LAYOUT,
            CreditControlAnswer.LAYOUT,
            CreditControlAnswer::failed,
            CreditControlAnswer::echo);

    /** The first request of a session over E-UTRAN. */
    public static CreditControlRequest initial(
            Imsi imsi,
            @Nullable Msisdn msisdn,
            Ipv4Address ueAddress,
            Apn apn,
            @Nullable BitRates ambr,
            BearerQos qos) {
        return new CreditControlRequest(
                RequestType.INITIAL, 0, imsi, msisdn, ueAddress, IpCanType.EPS, Rat.EUTRAN, ambr, qos, apn, null);
    }

    public static CreditControlRequest termination(int number, TerminationCause cause) {
        return new CreditControlRequest(
                RequestType.TERMINATION, number, null, null, null, null, null, null, null, null, cause);
    }

    @Override
    public Command<CreditControlAnswer> command() {
        return COMMAND;
    }
}
