package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.credit.CreditAvps.RATING_GROUP;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.qos.RatingGroup;

/**
 * Re-Auth-Request, TS 32.299 §6.4.4: the OCS has a gateway report and ask again.
 *
 * @param ratingGroup null for all of the session's
 */
public record CreditReAuthRequest(@Nullable RatingGroup ratingGroup) implements DiameterRequest<CreditReAuthAnswer> {
    private static final Avp AUTHORIZE_ONLY =
            ietf("Re-Auth-Request-Type", 285).number().avp(0);

    public static final Command<CreditReAuthAnswer> COMMAND = new Command<>(
            Application.GY,
            258,
            Layout.of(CreditReAuthRequest.class, optional(RATING_GROUP)).behind(AUTHORIZE_ONLY),
            CreditReAuthAnswer.LAYOUT,
            CreditReAuthAnswer::new);

    @Override
    public Command<CreditReAuthAnswer> command() {
        return COMMAND;
    }
}
