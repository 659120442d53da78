package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.214 §5.6.8. */
public record AbortSessionAnswer(Result result) implements DiameterAnswer {
    static final Layout<AbortSessionAnswer> LAYOUT = Layout.of(AbortSessionAnswer.class, RESULT);

    public static AbortSessionAnswer failed(Result result) {
        return new AbortSessionAnswer(result);
    }
}
