package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_NUMBER;
import static pecan.protocols.diameter.credit.CreditAvps.CC_REQUEST_TYPE;
import static pecan.protocols.diameter.credit.CreditAvps.TERMINATION_CAUSE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.SubscriptionId;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;

/** Credit-Control-Request, TS 32.299 §6.4.2: a gateway reports what a session has used, and asks for more. */
public record CreditRequest(
        RequestType type,
        int number,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        @Nullable PsInformation ps,
        @Nullable TerminationCause terminationCause,
        List<ServiceRequest> services)
        implements DiameterRequest<CreditAnswer> {
    private static final Avp MULTIPLE_SERVICES_SUPPORTED =
            ietf("Multiple-Services-Indicator", 455).number().avp(1);

    private static final Layout<CreditRequest> LAYOUT = Layout.of(
            CreditRequest.class,
            required(CC_REQUEST_TYPE)
                    .behind(PsAvps.SERVICE_CONTEXT)
                    .followedBy(MULTIPLE_SERVICES_SUPPORTED, type -> type == RequestType.INITIAL),
            required(CC_REQUEST_NUMBER),
            optional(SubscriptionId.IMSI),
            optional(SubscriptionId.MSISDN),
            optional(PsInformation.AVP),
            optional(TERMINATION_CAUSE),
            repeated(ServiceRequest.AVP));

    public static final Command<CreditAnswer> COMMAND =
            new Command<>(Application.GY, 272, LAYOUT, CreditAnswer.LAYOUT, CreditAnswer::failed, CreditAvps::echo);

    @Override
    public Command<CreditAnswer> command() {
        return COMMAND;
    }
}
