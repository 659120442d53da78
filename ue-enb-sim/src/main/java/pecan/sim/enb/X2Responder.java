package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.x2ap.CellCapacity;
import pecan.protocols.x2ap.CellInterference;
import pecan.protocols.x2ap.HandoverReportType;
import pecan.protocols.x2ap.Interference;
import pecan.protocols.x2ap.X2Cause;
import pecan.protocols.x2ap.X2CellActivationFailure;
import pecan.protocols.x2ap.X2CellActivationRequest;
import pecan.protocols.x2ap.X2CellActivationResponse;
import pecan.protocols.x2ap.X2EnbConfigurationUpdate;
import pecan.protocols.x2ap.X2EnbConfigurationUpdateAcknowledge;
import pecan.protocols.x2ap.X2HandoverReport;
import pecan.protocols.x2ap.X2HandoverRequest;
import pecan.protocols.x2ap.X2LoadInformation;
import pecan.protocols.x2ap.X2MobilityChangeAcknowledge;
import pecan.protocols.x2ap.X2MobilityChangeFailure;
import pecan.protocols.x2ap.X2MobilityChangeRequest;
import pecan.protocols.x2ap.X2ResetRequest;
import pecan.protocols.x2ap.X2ResetResponse;
import pecan.protocols.x2ap.X2ResourceStatusFailure;
import pecan.protocols.x2ap.X2ResourceStatusRequest;
import pecan.protocols.x2ap.X2ResourceStatusResponse;
import pecan.protocols.x2ap.X2ResourceStatusUpdate;
import pecan.protocols.x2ap.X2RlfIndication;
import pecan.protocols.x2ap.X2SetupRequest;
import pecan.protocols.x2ap.X2SetupResponse;
import pecan.protocols.x2ap.X2apMessage;
import pecan.runtime.world.Timer;
import pecan.sim.radio.Cell;

/** What an eNB does about the X2 procedures that a neighbour starts, TS 36.423 §8.3. */
final class X2Responder {
    /** A failure this soon after a handover is that handover's fault (Tstore_UE_cntxt, TS 36.300 §22.4.2.2). */
    private static final Duration RECENT = ofSeconds(5);

    private record Report(X2Link link, int measurementId) {}

    private final Enb enb;
    private final Neighbours neighbours;
    private final Map<Report, Timer> reports = new HashMap<>();

    X2Responder(Enb enb, Neighbours neighbours) {
        this.enb = enb;
        this.neighbours = neighbours;
    }

    void received(X2Link link, X2apMessage message) {
        switch (message) {
            case X2SetupRequest request -> {
                neighbours.learn(link, request.cells());
                link.send(new X2SetupResponse(enb.id(), neighbours.servedCells()));
            }
            case X2HandoverRequest request -> X2HandoverIn.requested(enb, link, request);
            case X2EnbConfigurationUpdate update -> {
                neighbours.learn(link, update.added());
                update.modified()
                        .forEach(change -> neighbours
                                .find(change.old())
                                .ifPresent(cell -> cell.update(change.now(), !change.deactivated())));
                update.deleted().forEach(neighbours::forget);
                link.send(new X2EnbConfigurationUpdateAcknowledge());
            }
            case X2ResetRequest _ -> {
                link.abortHandovers("X2 has been reset");
                stopReports(link);
                link.send(new X2ResetResponse());
            }
            case X2LoadInformation(List<CellInterference> cells) ->
                cells.forEach(report -> neighbours
                        .find(report.cell())
                        .ifPresent(cell ->
                                cell.setInterfered(report.uplinkOverload().contains(Interference.HIGH))));
            case X2ResourceStatusRequest request -> resourceStatus(link, request);
            case X2ResourceStatusUpdate update ->
                update.cells()
                        .forEach(report -> neighbours
                                .find(report.cell())
                                .ifPresent(cell -> cell.setAvailablePercent(report.availablePercent())));
            case X2MobilityChangeRequest request ->
                link.send(
                        neighbours
                                        .find(request.own())
                                        .filter(cell -> cell.shiftOffset(request.triggerChangeHalfDb() / 2))
                                        .isPresent()
                                ? new X2MobilityChangeAcknowledge(request.own(), request.peers())
                                : new X2MobilityChangeFailure(
                                        request.own(), request.peers(), X2Cause.VALUE_OUT_OF_ALLOWED_RANGE));
            case X2CellActivationRequest(List<Ecgi> asked) -> activate(link, asked);
            case X2RlfIndication indication -> radioLinkFailed(indication);
            // Handovers to that cell came too early, or should have gone elsewhere.
            case X2HandoverReport report -> neighbours.find(report.failure()).ifPresent(cell -> cell.shiftOffset(1));
            default -> {}
        }
    }

    void stopReports(X2Link link) {
        reports.entrySet().stream()
                .filter(report -> report.getKey().link().equals(link))
                .forEach(report -> report.getValue().cancel());
        reports.keySet().removeIf(report -> report.link().equals(link));
    }

    private void resourceStatus(X2Link link, X2ResourceStatusRequest request) {
        int id = request.measurementId();
        Report report = new Report(link, id);
        Optional.ofNullable(reports.remove(report)).ifPresent(Timer::cancel);
        Duration period = request.period();
        if (request.start() && period == null) {
            link.send(new X2ResourceStatusFailure(id, id, X2Cause.NO_REPORT_PERIODICITY));
            return;
        }
        link.send(new X2ResourceStatusResponse(id, id));
        if (request.start() && period != null) {
            report(
                    report,
                    request.cells().stream()
                            .flatMap(cell -> enb.cell(cell).stream())
                            .toList(),
                    period);
        }
    }

    private void report(Report report, List<Cell> cells, Duration period) {
        report.link()
                .send(new X2ResourceStatusUpdate(
                        report.measurementId(),
                        report.measurementId(),
                        cells.stream()
                                .map(cell -> new CellCapacity(
                                        cell.ecgi(), enb.resources(cell).availablePercent()))
                                .toList()));
        reports.put(report, enb.env().schedule(period, () -> report(report, cells, period)));
    }

    private void activate(X2Link link, List<Ecgi> asked) {
        List<Cell> cells =
                asked.stream().flatMap(cell -> enb.cell(cell).stream()).toList();
        link.send(
                cells.isEmpty()
                        ? new X2CellActivationFailure(X2Cause.CELL_NOT_AVAILABLE)
                        : new X2CellActivationResponse(
                                cells.stream().map(Cell::ecgi).toList()));
        cells.forEach(cell -> enb.changeCell(cell, cell.tai().tac(), cell.power(), true));
    }

    /** Mobility robustness optimisation, TS 36.300 §22.4.2.2. */
    private void radioLinkFailed(X2RlfIndication indication) {
        UeConnection ue = enb.connection(indication.crnti(), indication.failurePci());
        if (ue == null) {
            return;
        }
        Mobility.Arrival arrival = ue.mobility().arrival();
        Ecgi refuge = indication.reestablishmentCell();
        if (arrival != null && enb.env().nanoTime() - arrival.nanos() < RECENT.toNanos()) {
            boolean wentBack = refuge.equals(arrival.from());
            neighbours
                    .find(arrival.from())
                    .ifPresent(source -> source.link()
                            .send(new X2HandoverReport(
                                    wentBack ? HandoverReportType.TOO_EARLY : HandoverReportType.WRONG_CELL,
                                    X2Cause.HANDOVER_DESIRABLE_FOR_RADIO_REASONS,
                                    arrival.from(),
                                    ue.cell().ecgi(),
                                    wentBack ? null : refuge)));
        } else {
            // The handover to that cell should have come sooner.
            neighbours.find(refuge).ifPresent(cell -> cell.shiftOffset(-1));
        }
        ue.askForRelease(Cause.RADIO_CONNECTION_WITH_UE_LOST);
    }
}
