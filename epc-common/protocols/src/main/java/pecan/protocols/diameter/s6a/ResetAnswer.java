package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.16. */
public record ResetAnswer(Result result) implements DiameterAnswer {
    static final Layout<ResetAnswer> LAYOUT = Layout.of(ResetAnswer.class, RESULT);

    public static ResetAnswer failed(Result result) {
        return new ResetAnswer(result);
    }
}
