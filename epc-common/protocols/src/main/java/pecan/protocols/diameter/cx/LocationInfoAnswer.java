package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.cx.CxAvps.SERVER_NAME;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.229 §6.1.6. */
public record LocationInfoAnswer(Result result, @Nullable String serverName) implements DiameterAnswer {
    static final Layout<LocationInfoAnswer> LAYOUT = Layout.of(LocationInfoAnswer.class, RESULT, optional(SERVER_NAME));

    public static LocationInfoAnswer failed(Result result) {
        return new LocationInfoAnswer(result, null);
    }
}
