package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.cx.CxAvps.SERVER_NAME;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.229 §6.1.2. It names the S-CSCF if the user has one. */
public record UserAuthorizationAnswer(
        Result result, @Nullable String serverName) implements DiameterAnswer {
    static final Layout<UserAuthorizationAnswer> LAYOUT =
            Layout.of(UserAuthorizationAnswer.class, RESULT, optional(SERVER_NAME));

    public static UserAuthorizationAnswer failed(Result result) {
        return new UserAuthorizationAnswer(result, null);
    }
}
