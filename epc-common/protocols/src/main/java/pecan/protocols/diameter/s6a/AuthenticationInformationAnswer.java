package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import java.util.List;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.security.AuthVector;

/** TS 29.272 §7.2.6. Even a successful answer may hold no vector for E-UTRAN. */
public record AuthenticationInformationAnswer(Result result, List<AuthVector> vectors) implements DiameterAnswer {
    static final Layout<AuthenticationInformationAnswer> LAYOUT = Layout.of(
            AuthenticationInformationAnswer.class,
            RESULT,
            optional(EutranVector.AUTHENTICATION_INFO).absentWhen(List.of()));

    public static AuthenticationInformationAnswer failed(Result result) {
        return new AuthenticationInformationAnswer(result, List.of());
    }
}
