package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.12. */
public record DeleteSubscriberDataAnswer(Result result) implements DiameterAnswer {
    static final Layout<DeleteSubscriberDataAnswer> LAYOUT = Layout.of(DeleteSubscriberDataAnswer.class, RESULT);
}
