package pecan.runtime.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Money;

/** The OCS's accounts and sessions. */
public final class OcsApi {
    /** The node's {@code state} is the OFCS's. */
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("credit-state", State.class);

    /** Fails if the IMSI has no account. */
    public static final Operation<Holder, Account> ACCOUNT = new Operation<>("account", Holder.class, Account.class);

    public static final Operation<Page, Accounts> ACCOUNTS = new Operation<>("accounts", Page.class, Accounts.class);

    /** Opens the account if need be, and re-authorises its sessions that have run out or are about to. */
    public static final Operation<TopUp, Account> TOP_UP = new Operation<>("top-up", TopUp.class, Account.class);

    private OcsApi() {}

    public record Holder(Imsi imsi) {}

    /** @param after the last IMSI of the page before */
    public record Page(@Nullable Imsi after) {}

    /** In IMSI order. An empty page is the end. */
    public record Accounts(List<Account> accounts) {}

    public record TopUp(Imsi imsi, Money amount) {
        public TopUp {
            if (amount.isNegative()) {
                throw new IllegalArgumentException("a top-up cannot be negative");
            }
        }
    }

    /** @param reserved the part of the balance that the sessions' grants would cost */
    public record Account(Imsi imsi, Money balance, Money reserved, List<Usage> usage, List<Session> sessions) {}

    /** All that has been reported since the account was opened. */
    public record Usage(long ratingGroup, long uplinkBytes, long downlinkBytes, long seconds) {}

    /** @param gateway the Diameter identity of the P-GW that holds it */
    public record Session(String id, String gateway, Imsi imsi) {}

    /** @param sessions the open ones */
    public record State(List<Session> sessions, List<Reported> reported) {
        /** The bytes that have been debited for one run of a gateway. */
        public long bytesOf(String gateway, String sessionPrefix) {
            return reported.stream()
                    .filter(run ->
                            run.gateway().equals(gateway) && run.sessionPrefix().equals(sessionPrefix))
                    .mapToLong(Reported::bytes)
                    .sum();
        }
    }

    /** @param sessionPrefix a Session-Id up to its second semicolon, which names one run of a gateway */
    public record Reported(String gateway, String sessionPrefix, long bytes) {}
}
