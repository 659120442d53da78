package pecan.ocs;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gy.FinalUnit;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.config.Tariff;

/** Turns units into their price, and credit into grants. */
final class Rating {
    private final OcsOfcsConfig config;

    Rating(OcsOfcsConfig config) {
        this.config = config;
    }

    Credit price(RatingGroup group, Units units) {
        return Credit.price(config.tariff(group), units);
    }

    Credit price(Collection<Quota> quotas) {
        Credit sum = Credit.NONE;
        for (Quota quota : quotas) {
            sum = sum.plus(price(quota.group(), quota.units()));
        }
        return sum;
    }

    /**
     * Fills quotas up. Each keeps what it has, since its gateway goes on forwarding while it asks. They share the credit
     * equally, and what a cheap one does not need goes to the others.
     *
     * @param unreserved what is left of the balance after all reservations, these included
     */
    List<Quota> refill(List<Quota> rests, Credit unreserved) {
        List<Quota> cheapestFirst = new ArrayList<>(rests);
        cheapestFirst.sort(comparing(rest -> price(rest.group(), lack(rest))));
        Map<RatingGroup, Units> filled = new HashMap<>();
        Credit left = unreserved.atLeast(Credit.NONE);
        for (Quota rest : cheapestFirst) {
            Credit share = left.dividedBy(rests.size() - filled.size())
                    .atLeast(price(rest.group(), least(rest.group())))
                    .atMost(left);
            Units more = buy(rest, share);
            if (least(rest.group()).less(rest.units().plus(more)).equals(Units.NONE)) {
                filled.put(rest.group(), rest.units().plus(more));
                left = left.minus(price(rest.group(), more));
            } else {
                filled.put(rest.group(), Units.NONE);
            }
        }
        List<Quota> quotas = new ArrayList<>();
        for (Quota rest : rests) {
            Units units = filled.getOrDefault(rest.group(), Units.NONE);
            quotas.add(new Quota(rest.group(), units, units.equals(Units.NONE) || !paysForAny(left, rest.group())));
        }
        return quotas;
    }

    boolean paysForAny(Credit credit, RatingGroup group) {
        return credit.covers(price(group, least(group)));
    }

    /** A refusal has a validity too, so that a gateway that misses a re-authorisation asks again by itself. */
    ServiceGrant grant(Quota quota) {
        FinalUnit finalUnit = config.finalUnit();
        if (quota.units().equals(Units.NONE)) {
            FinalUnit redirection = finalUnit.action() == FinalUnit.Action.REDIRECT ? finalUnit : null;
            return new ServiceGrant(
                    quota.group(), Result.CREDIT_LIMIT_REACHED, null, null, null, null, config.validity(), redirection);
        }
        Units limited = least(quota.group());
        long bytes = limited.bytes() * quota.units().bytes();
        long seconds = limited.seconds() * quota.units().seconds();
        double threshold = quota.starved() ? 0 : config.threshold();
        long lastBytes = (long) (bytes * threshold);
        long lastSeconds = (long) (seconds * threshold);
        return new ServiceGrant(
                quota.group(),
                Result.SUCCESS,
                bytes == 0 ? null : bytes,
                seconds == 0 ? null : Duration.ofSeconds(seconds),
                lastBytes == 0 ? null : lastBytes,
                lastSeconds == 0 ? null : Duration.ofSeconds(lastSeconds),
                config.validity(),
                quota.starved() ? finalUnit : null);
    }

    /** Volume and time shrink alike when the credit does not pay for all that is lacking. */
    private Units buy(Quota rest, Credit credit) {
        Units lack = lack(rest);
        Credit second = price(rest.group(), Units.SECOND);
        long seconds = credit.times(lack.seconds()).buys(price(rest.group(), lack), lack.seconds());
        if (seconds + rest.units().seconds() == 0) {
            seconds = credit.buys(second, Math.min(1, lack.seconds()));
        }
        return new Units(
                credit.minus(second.times(seconds)).buys(price(rest.group(), Units.BYTE), lack.bytes()), seconds);
    }

    private Units lack(Quota rest) {
        Units least = least(rest.group());
        return new Units(
                        least.bytes() * config.quotaBytes().bytes(),
                        least.seconds() * config.quotaTime().toSeconds())
                .less(rest.units());
    }

    /** The smallest grant: one of each unit that has a price. Free traffic is granted by volume, to have it reported. */
    private Units least(RatingGroup group) {
        Tariff tariff = config.tariff(group);
        if (tariff.perMinute().millionths() == 0) {
            return Units.BYTE;
        }
        return tariff.perMegabyte().millionths() == 0 ? Units.SECOND : Units.BYTE.plus(Units.SECOND);
    }
}
