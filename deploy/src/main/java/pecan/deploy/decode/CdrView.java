package pecan.deploy.decode;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.text.Printable;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Names;

/** A charging data record as {@code epc cdr} and {@code epc decode} show it. */
public record CdrView(
        String type,
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        @Nullable Apn apn,
        @Nullable UeAddress address,
        @Nullable String node,
        Ipv4Address gateway,
        @Nullable Ipv4Address servingNode,
        long chargingId,
        @Nullable Long sequence,
        @Nullable Long localSequence,
        @Nullable Integer tac,
        @Nullable Integer cell,
        String opened,
        long durationSeconds,
        String cause,
        long uplinkBytes,
        long downlinkBytes,
        List<Container> containers) {
    /** @param change what closed it */
    public record Container(
            @Nullable Long ratingGroup,
            @Nullable Integer qci,
            String closed,
            Cdr.Change change,
            long uplinkBytes,
            long downlinkBytes) {
        static Container of(Cdr.Container container) {
            return new Container(
                    container.ratingGroup() == null
                            ? null
                            : container.ratingGroup().value(),
                    container.qci() == null ? null : container.qci().value(),
                    container.closed().toString(),
                    container.change(),
                    container.uplinkBytes(),
                    container.downlinkBytes());
        }
    }

    public static CdrView of(Cdr cdr) {
        UserLocation location = requireNonNullElse(cdr.location(), new UserLocation(null, null));
        return new CdrView(
                Names.of(cdr.type()),
                cdr.imsi(),
                cdr.msisdn(),
                cdr.apn(),
                cdr.ueAddress(),
                cdr.nodeId(),
                cdr.gateway(),
                cdr.servingNode(),
                Integer.toUnsignedLong(cdr.chargingId().value()),
                cdr.sequence(),
                cdr.localSequence(),
                location.tai() == null ? null : location.tai().tac(),
                location.ecgi() == null ? null : location.ecgi().cellId(),
                cdr.opened().toString(),
                cdr.duration().toSeconds(),
                cdr.cause().toString(),
                cdr.uplinkBytes(),
                cdr.downlinkBytes(),
                cdr.containers().stream().map(Container::of).toList());
    }

    /** A bound of a search, in seconds since 1970. Null gives null. */
    public static @Nullable Long time(String option, @Nullable String text) {
        if (text == null) {
            return null;
        }
        try {
            Instant time = text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : text.contains("-")
                            ? LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant()
                            : Instant.now().minus(Durations.parse(text));
            return time.getEpochSecond();
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new BadInputException(option + " \"" + Printable.of(text)
                    + "\" is not a time; write 2026-01-31, 2026-01-31T12:00:00Z, or an age such as 10min");
        }
    }
}
