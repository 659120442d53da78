package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.229 §6.1.8. */
public record MultimediaAuthAnswer(Result result, @Nullable Challenge challenge) implements DiameterAnswer {
    static final Layout<MultimediaAuthAnswer> LAYOUT = Layout.of(
            MultimediaAuthAnswer.class, RESULT, optional(AuthDataItem.AVP).behind(CxAvps.ONE_AUTH_ITEM));

    public static MultimediaAuthAnswer failed(Result result) {
        return new MultimediaAuthAnswer(result, null);
    }
}
