package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.8. */
public record CancelLocationAnswer(Result result) implements DiameterAnswer {
    static final Layout<CancelLocationAnswer> LAYOUT = Layout.of(CancelLocationAnswer.class, RESULT);

    public static CancelLocationAnswer failed(Result result) {
        return new CancelLocationAnswer(result);
    }
}
