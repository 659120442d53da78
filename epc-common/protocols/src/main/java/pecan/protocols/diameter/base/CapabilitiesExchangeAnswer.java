package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.inline;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** RFC 6733 §5.3.2. A refusal that we send should hold our capabilities too, unless it is a protocol error. */
public record CapabilitiesExchangeAnswer(Result result, Capabilities capabilities) implements DiameterAnswer {
    static final Layout<CapabilitiesExchangeAnswer> LAYOUT = Layout.of(
            CapabilitiesExchangeAnswer.class,
            RESULT,
            inline(Capabilities.LAYOUT).absentWhen(Capabilities.NONE));

    public static CapabilitiesExchangeAnswer failed(Result result) {
        return new CapabilitiesExchangeAnswer(result, Capabilities.NONE);
    }
}
