package pecan.deploy.soak;

import java.util.Optional;
import pecan.runtime.config.Money;
import pecan.runtime.live.Unanswered;

/** One account's top-ups, all of one amount, as the admin port has answered them. */
final class TopUps {
    static final Money AMOUNT = Money.parse("1000");

    private long acknowledged;
    private long unanswered;

    /** Makes one. If it throws anything but {@link Unanswered}, it must have had no effect. */
    void make(Runnable request) {
        try {
            request.run();
            acknowledged++;
        } catch (Unanswered e) {
            unanswered++;
            throw e;
        }
    }

    /** Gives what is wrong with what has been added to the account, in millionths, if anything. */
    Optional<String> check(long added) {
        long count = added / AMOUNT.millionths();
        return added % AMOUNT.millionths() == 0 && count >= acknowledged && count <= acknowledged + unanswered
                ? Optional.empty()
                : Optional.of("its balance and debits come to top-ups of " + new Money(added) + ", but " + acknowledged
                        + " of " + AMOUNT + " were acknowledged, and " + unanswered + " had no answer");
    }
}
