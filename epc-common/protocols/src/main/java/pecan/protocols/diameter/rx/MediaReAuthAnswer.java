package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** Re-Auth-Answer, TS 29.214 §5.6.4. */
public record MediaReAuthAnswer(Result result) implements DiameterAnswer {
    static final Layout<MediaReAuthAnswer> LAYOUT = Layout.of(MediaReAuthAnswer.class, RESULT);

    public static MediaReAuthAnswer failed(Result result) {
        return new MediaReAuthAnswer(result);
    }
}
