package pecan.protocols.x2ap;

import static java.time.Duration.ofSeconds;

import java.util.List;
import java.util.stream.Stream;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.RandomValues;
import pecan.protocols.security.Key;

/** Seeded messages whose values cover their ranges. */
final class Samples extends RandomValues {
    /** The least HandoverPreparationInformation and HandoverCommand of RRC, which tshark reads as well. */
    private static final Octets RRC_PREPARATION = Octets.parse("0000");

    private static final Octets RRC_COMMAND = Octets.parse("0019000000");

    Samples(long seed) {
        super(seed);
    }

    List<X2apMessage> oneOfEach() {
        return Stream.of(handover(), management(), load(), mobility())
                .flatMap(List::stream)
                .toList();
    }

    X2HandoverRequest handoverRequest() {
        X2UeContext context = new X2UeContext(
                number(32),
                algorithms(),
                new Key(Octets.random(random, 32)),
                number(3),
                rates(),
                some(1, () -> new X2Erab(ebi(), qos(), random.nextBoolean(), tunnel())),
                RRC_PREPARATION);
        return new X2HandoverRequest(ueId(), cause(), cell(), gummei(), context, some(1, this::cell));
    }

    private List<X2apMessage> handover() {
        return List.of(
                handoverRequest(),
                new X2HandoverRequestAcknowledge(
                        ueId(),
                        ueId(),
                        some(1, () -> new X2ErabAdmitted(ebi(), maybe(tunnel()))),
                        some(0, () -> new X2ErabCause(ebi(), cause())),
                        RRC_COMMAND),
                new X2HandoverPreparationFailure(ueId(), cause(), maybe(diagnostics())),
                new X2SnStatusTransfer(
                        ueId(), ueId(), some(1, () -> new X2BearerStatus(ebi(), number(32), pick(number(32), -1)))),
                new X2UeContextRelease(ueId(), ueId()),
                new X2HandoverCancel(ueId(), maybe(ueId()), cause()));
    }

    private List<X2apMessage> management() {
        return List.of(
                new X2SetupRequest(enb(), some(1, this::served)),
                new X2SetupResponse(enb(), some(1, this::served)),
                new X2SetupFailure(cause(), maybe(diagnostics())),
                new X2EnbConfigurationUpdate(
                        some(0, this::served),
                        some(0, () -> new ModifiedCell(cell(), served(), random.nextBoolean())),
                        some(0, this::cell)),
                new X2EnbConfigurationUpdateAcknowledge(),
                new X2EnbConfigurationUpdateFailure(cause(), maybe(diagnostics())),
                new X2ResetRequest(cause()),
                new X2ResetResponse(),
                new X2ErrorIndication(maybe(ueId()), maybe(ueId()), maybe(cause()), maybe(diagnostics())),
                new X2CellActivationRequest(some(1, this::cell)),
                new X2CellActivationResponse(some(1, this::cell)),
                new X2CellActivationFailure(cause(), maybe(diagnostics())));
    }

    private List<X2apMessage> load() {
        return List.of(
                new X2LoadInformation(some(
                        1, () -> new CellInterference(cell(), some(0, () -> pick(Interference.values()))))),
                new X2ResourceStatusRequest(
                        measurementId(),
                        maybe(measurementId()),
                        random.nextBoolean(),
                        some(1, this::cell),
                        maybe(ofSeconds(pick(1, 2, 5, 10)))),
                new X2ResourceStatusResponse(measurementId(), measurementId()),
                new X2ResourceStatusFailure(measurementId(), measurementId(), cause(), maybe(diagnostics())),
                new X2ResourceStatusUpdate(
                        measurementId(),
                        measurementId(),
                        some(1, () -> new CellCapacity(cell(), maybe(random.nextInt(101))))));
    }

    private List<X2apMessage> mobility() {
        return List.of(
                new X2MobilityChangeRequest(cell(), cell(), random.nextInt(-20, 21), cause()),
                new X2MobilityChangeAcknowledge(cell(), cell()),
                new X2MobilityChangeFailure(cell(), cell(), cause(), maybe(diagnostics())),
                new X2RlfIndication(random.nextInt(504), cell(), number(16), maybe(number(16))),
                new X2HandoverReport(pick(HandoverReportType.values()), cause(), cell(), cell(), maybe(cell())));
    }

    private X2UeId ueId() {
        return new X2UeId(number(12));
    }

    private X2Cause cause() {
        return pick(X2Cause.values());
    }

    private ServedCell served() {
        return new ServedCell(random.nextInt(504), cell(), number(16), pick(number(13), 65_535, 65_536, 262_143));
    }

    private int measurementId() {
        return Math.max(1, number(12));
    }
}
