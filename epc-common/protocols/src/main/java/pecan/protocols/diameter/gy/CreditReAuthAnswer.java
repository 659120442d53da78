package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** Re-Auth-Answer, TS 32.299 §6.4.5. {@link Result#LIMITED_SUCCESS} says that an update follows (RFC 4006 §5.5). */
public record CreditReAuthAnswer(Result result) implements DiameterAnswer {
    static final Layout<CreditReAuthAnswer> LAYOUT = Layout.of(CreditReAuthAnswer.class, RESULT);
}
