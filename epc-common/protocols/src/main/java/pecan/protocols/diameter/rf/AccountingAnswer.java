package pecan.protocols.diameter.rf;

import static pecan.protocols.diameter.BaseAvps.RESULT;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 32.299 §6.2.3. After a success the gateway may forget what it has reported. */
public record AccountingAnswer(Result result) implements DiameterAnswer {
    static final Layout<AccountingAnswer> LAYOUT = Layout.of(AccountingAnswer.class, RESULT);
}
