package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.Field.required;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;

/** TS 29.272 §7.2.9: the HSS changes a subscription in the MME, which the envelope must name as its destination host. */
public record InsertSubscriberDataRequest(Imsi imsi, SubscriptionChange change)
        implements DiameterRequest<InsertSubscriberDataAnswer> {
    private static final Layout<InsertSubscriberDataRequest> LAYOUT =
            Layout.of(InsertSubscriberDataRequest.class, required(S6aAvps.USER_NAME), required(SubscriptionChange.AVP));

    public static final Command<InsertSubscriberDataAnswer> COMMAND = new Command<>(
            Application.S6A, 319, LAYOUT, InsertSubscriberDataAnswer.LAYOUT, InsertSubscriberDataAnswer::new);

    @Override
    public Command<InsertSubscriberDataAnswer> command() {
        return COMMAND;
    }
}
