package pecan.protocols.diameter.rf;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.required;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.gy.PsAvps;
import pecan.protocols.gtpc.UserLocation;

/**
 * TS 32.299 §6.2.2. A bearer is one session: a start without usage, an interim for each partial record, and a stop for
 * the last. A bearer that has only one record is one event.
 */
public record AccountingRequest(RecordType type, int number, Instant time, ServiceInformation service)
        implements DiameterRequest<AccountingAnswer> {
    /** Accounting-Record-Type, RFC 6733 §9.8.1, in the order of their numbers from 1. */
    public enum RecordType {
        EVENT,
        START,
        INTERIM,
        STOP
    }

    private static final AvpType<RecordType> RECORD_TYPE =
            ietf("Accounting-Record-Type", 480).enumerated(RecordType.class, 1);
    private static final AvpType<Integer> RECORD_NUMBER =
            ietf("Accounting-Record-Number", 485).number();

    public static final Command<AccountingAnswer> COMMAND = new Command<>(
            Application.RF,
            271,
            Layout.of(
                    AccountingRequest.class,
                    required(RECORD_TYPE),
                    required(RECORD_NUMBER),
                    required(RfAvps.time(ietf("Event-Timestamp", 55))),
                    required(ServiceInformation.AVP).behind(PsAvps.SERVICE_CONTEXT)),
            AccountingAnswer.LAYOUT,
            AccountingAnswer::new,
            AccountingRequest::echo);

    /** The request that carries a record, behind the session's start if the record is the first of several. */
    public static List<AccountingRequest> carrying(Cdr cdr) {
        Long sequence = cdr.sequence();
        Instant closed = cdr.opened().plus(cdr.duration());
        if (sequence == null) {
            return List.of(new AccountingRequest(RecordType.EVENT, 0, closed, describe(cdr, true)));
        }
        AccountingRequest report = new AccountingRequest(
                cdr.cause().isLast() ? RecordType.STOP : RecordType.INTERIM,
                sequence.intValue(),
                closed,
                describe(cdr, true));
        return sequence == 1
                ? List.of(new AccountingRequest(RecordType.START, 0, cdr.opened(), describe(cdr, false)), report)
                : List.of(report);
    }

    /** Null for a start that reports no usage. */
    public @Nullable Cdr toCdr() {
        BearerReport bearer = service.bearer();
        List<Cdr.Container> containers = new ArrayList<>(bearer.serviceData());
        containers.addAll(bearer.trafficVolumes());
        if (type == RecordType.START && containers.isEmpty()) {
            return null;
        }
        Instant opened = bearer.opened() == null || bearer.opened().isAfter(time) ? time : bearer.opened();
        boolean isLast = type == RecordType.EVENT || type == RecordType.STOP;
        return new Cdr(
                service.node(),
                service.imsi(),
                service.msisdn(),
                service.gateway(),
                bearer.nodeId(),
                bearer.chargingId(),
                bearer.servingNode(),
                bearer.apn(),
                bearer.ueAddress(),
                bearer.location(),
                opened,
                Duration.between(opened, time),
                requireNonNullElse(bearer.cause(), isLast ? ClosingCause.NORMAL_RELEASE : ClosingCause.PARTIAL_RECORD),
                type == RecordType.EVENT ? null : Integer.toUnsignedLong(number),
                bearer.localSequence(),
                containers);
    }

    @Override
    public Command<AccountingAnswer> command() {
        return COMMAND;
    }

    private static ServiceInformation describe(Cdr cdr, boolean withUsage) {
        boolean atPgw = cdr.type() == Cdr.Type.PGW;
        List<Cdr.Container> containers = withUsage ? cdr.containers() : List.of();
        UserLocation location = cdr.location();
        BearerReport bearer = new BearerReport(
                cdr.chargingId(),
                cdr.nodeId(),
                cdr.ueAddress(),
                cdr.servingNode(),
                atPgw ? cdr.gateway() : null,
                atPgw ? null : cdr.gateway(),
                cdr.apn(),
                location == null || (location.tai() == null && location.ecgi() == null) ? null : location,
                atPgw ? List.of() : containers,
                atPgw ? containers : List.of(),
                cdr.opened(),
                withUsage ? cdr.cause() : null,
                withUsage ? cdr.localSequence() : null);
        return new ServiceInformation(cdr.imsi(), cdr.msisdn(), bearer, cdr.type());
    }

    /** Every answer repeats its request's type and number. */
    private static List<Avp> echo(List<Avp> request) {
        List<Avp> avps = new ArrayList<>();
        RECORD_TYPE.first(request).ifPresent(avps::add);
        RECORD_NUMBER.first(request).ifPresent(avps::add);
        return avps;
    }
}
