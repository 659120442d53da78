package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.214 §5.6.2. */
public record AaAnswer(Result result) implements DiameterAnswer {
    static final Layout<AaAnswer> LAYOUT = Layout.of(AaAnswer.class, RESULT);

    public static AaAnswer failed(Result result) {
        return new AaAnswer(result);
    }
}
