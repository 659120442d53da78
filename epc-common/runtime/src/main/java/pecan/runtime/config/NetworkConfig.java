package pecan.runtime.config;

import java.time.ZoneId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.text.Literal;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code network}. */
public record NetworkConfig(
        @Doc("The network's MCC and MNC. The Diameter realm follows from it.") @Default("001/01")
        Plmn plmn,

        @Doc("The name that phones show, up to 60 characters.") @Default("Pecan")
        String name,

        @Doc("The time zone that phones are told, such as Europe/Madrid.") @Default("UTC")
        TimeZoneName timeZone) {
    private static final int LONGEST_NAME = 60;

    public NetworkConfig {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("the name needs 1 to " + LONGEST_NAME + " characters");
        }
    }

    public record TimeZoneName(ZoneId zone) implements Literal {
        public static TimeZoneName parse(String text) {
            try {
                return new TimeZoneName(ZoneId.of(text));
            } catch (java.time.DateTimeException e) {
                throw new IllegalArgumentException("expected a time zone such as UTC, +02:00 or Europe/Madrid", e);
            }
        }

        @Override
        public String toString() {
            return zone.getId();
        }
    }
}
