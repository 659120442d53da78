package pecan.runtime.config;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gy.FinalUnit;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.ByteCount;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code ocs-ofcs}. */
public record OcsOfcsConfig(
        @Doc("The charging system's address.") @Default("127.0.0.10")
        Ipv4Address address,

        @Doc("The longest that a stored record waits to be written to a CDR file.") @Default("5min")
        Duration fileInterval,

        @Doc("The most records in one CDR file.") @Default("10000") @Range(min = 1, max = 100000)
        int fileRecords,

        @Doc("Prices by rating group. The one named default is for all others, and is 0.01 a megabyte unless given.")
        Map<Tariff.Scope, Tariff> tariffs,

        @Doc("The volume that one grant holds, if the balance allows.") @Default("10MB")
        ByteCount quotaBytes,

        @Doc("Likewise the time, where the tariff has a price for it.") @Default("5min")
        Duration quotaTime,

        @Doc("A gateway asks for more when this share of a grant is left; with 0, when nothing is.")
        @Default("0.2")
        @Range(min = 0, max = 0.9)
        double threshold,

        @Doc(
                "A gateway reports on a grant after this time at the latest. A session expires after twice as long a silence.")
        @Default("30min")
        Duration validity,

        @Doc("What a gateway does with a rating group whose credit has run out.") @Default("terminate")
        FinalUnit.Action finalAction,

        @Doc("Where redirect sends the user.") @Nullable String redirectUrl,

        @Doc("An IMSI without an account gets one with this balance. By default it is refused.") @Nullable
        Money openingBalance) {
    public OcsOfcsConfig {
        Positive.require(fileInterval);
        if (quotaBytes.bytes() == 0) {
            throw new IllegalArgumentException("quota-bytes must be more than 0");
        }
        if (!fitsGy(quotaTime) || !fitsGy(validity)) {
            throw new IllegalArgumentException("quota-time and validity must be whole seconds, from 1s to a year");
        }
        if (finalAction == FinalUnit.Action.REDIRECT && redirectUrl == null) {
            throw new IllegalArgumentException("final-action redirect needs a redirect-url");
        }
        if (redirectUrl != null && !redirectUrl.matches("https?://[!-~]{1,1000}")) {
            throw new IllegalArgumentException(
                    "redirect-url must be a URL such as http://192.0.2.1/top-up, in ASCII and without spaces");
        }
        if (openingBalance != null && openingBalance.isNegative()) {
            throw new IllegalArgumentException("opening-balance cannot be negative");
        }
    }

    public Tariff tariff(RatingGroup group) {
        Tariff own = tariffs.get(new Tariff.Scope(group));
        return own != null ? own : tariffs.getOrDefault(Tariff.Scope.OTHERS, Tariff.STANDARD);
    }

    public FinalUnit finalUnit() {
        return new FinalUnit(finalAction, finalAction == FinalUnit.Action.REDIRECT ? redirectUrl : null);
    }

    /** Tcc, as RFC 4006 §13 suggests it. */
    public Duration sessionTimeout() {
        return validity.multipliedBy(2);
    }

    private static boolean fitsGy(Duration time) {
        return time.isPositive() && time.toNanosPart() == 0 && time.toDays() <= 366;
    }
}
