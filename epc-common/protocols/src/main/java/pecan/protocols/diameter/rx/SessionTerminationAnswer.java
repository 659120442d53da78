package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.214 §5.6.6. */
public record SessionTerminationAnswer(Result result) implements DiameterAnswer {
    static final Layout<SessionTerminationAnswer> LAYOUT = Layout.of(SessionTerminationAnswer.class, RESULT);

    public static SessionTerminationAnswer failed(Result result) {
        return new SessionTerminationAnswer(result);
    }
}
