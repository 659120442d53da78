package pecan.runtime.config;

import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.RatingGroup;
import pecan.protocols.text.Literal;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;

/** One entry of {@code ocs-ofcs.tariffs}. With neither price, the traffic is free. */
public record Tariff(
        @Doc("The price of 1,000,000 bytes, both ways together, charged by the byte.") @Default("0")
        Money perMegabyte,

        @Doc("The price of a minute, charged by the second.") @Default("0")
        Money perMinute) {
    /** For a rating group that has no tariff, while none is named {@code default}. */
    static final Tariff STANDARD = new Tariff(Money.parse("0.01"), Money.ZERO);

    public Tariff {
        if (perMegabyte.isNegative() || perMinute.isNegative()) {
            throw new IllegalArgumentException("a price cannot be negative");
        }
    }

    /** What a tariff is for: a rating group, or all the others, written {@code default}. */
    @Name("rating-group")
    public record Scope(@Nullable RatingGroup group) implements Literal {
        static final Scope OTHERS = new Scope(null);

        public static Scope parse(String text) {
            try {
                return text.equals(OTHERS.toString()) ? OTHERS : new Scope(RatingGroup.parse(text));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(e.getMessage() + ", or default");
            }
        }

        @Override
        public String toString() {
            return group == null ? "default" : group.toString();
        }
    }
}
