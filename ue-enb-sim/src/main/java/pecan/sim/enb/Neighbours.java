package pecan.sim.enb;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.RrcConnectionReestablishmentRequest;
import pecan.protocols.s1ap.EnbConfigurationTransfer;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.SonTransfer;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.x2ap.CellInterference;
import pecan.protocols.x2ap.Interference;
import pecan.protocols.x2ap.ModifiedCell;
import pecan.protocols.x2ap.ServedCell;
import pecan.protocols.x2ap.X2Cause;
import pecan.protocols.x2ap.X2CellActivationFailure;
import pecan.protocols.x2ap.X2CellActivationRequest;
import pecan.protocols.x2ap.X2CellActivationResponse;
import pecan.protocols.x2ap.X2EnbConfigurationUpdate;
import pecan.protocols.x2ap.X2EnbConfigurationUpdateAcknowledge;
import pecan.protocols.x2ap.X2EnbConfigurationUpdateFailure;
import pecan.protocols.x2ap.X2ErrorIndication;
import pecan.protocols.x2ap.X2LoadInformation;
import pecan.protocols.x2ap.X2MobilityChangeAcknowledge;
import pecan.protocols.x2ap.X2MobilityChangeFailure;
import pecan.protocols.x2ap.X2MobilityChangeRequest;
import pecan.protocols.x2ap.X2ResetRequest;
import pecan.protocols.x2ap.X2ResetResponse;
import pecan.protocols.x2ap.X2ResourceStatusFailure;
import pecan.protocols.x2ap.X2ResourceStatusRequest;
import pecan.protocols.x2ap.X2ResourceStatusResponse;
import pecan.protocols.x2ap.X2RlfIndication;
import pecan.protocols.x2ap.X2SetupFailure;
import pecan.protocols.x2ap.X2SetupRequest;
import pecan.protocols.x2ap.X2SetupResponse;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.Cell;

/** An eNB's X2 neighbours, and the X2 procedures that it starts outside handovers (TS 36.423 §8.3). */
public final class Neighbours implements SctpListener {
    private static final Duration PATIENCE = ofSeconds(5);
    private static final Duration REPORT_PERIOD = ofSeconds(1);
    /** Those of the narrowest carrier. */
    private static final int RESOURCE_BLOCKS = 6;

    private final Enb enb;
    private final SctpPort sctp;
    private final X2Responder responder;
    private final Map<SctpAssociation, X2Link> links = new LinkedHashMap<>();
    private final Map<Ecgi, Neighbour> cells = new LinkedHashMap<>();
    private final Map<Ipv4Address, Step<X2Link>> connecting = new HashMap<>();
    private final Set<Ipv4Address> dialled = new HashSet<>();
    private final Inbox<Ipv4Address> discovered = new Inbox<>();

    Neighbours(Enb enb, SctpPort sctp) {
        this.enb = enb;
        this.sctp = sctp;
        responder = new X2Responder(enb, this);
        sctp.listen(this);
    }

    public Optional<Neighbour> knowledgeOf(Cell cell) {
        return find(cell.ecgi());
    }

    /** X2 Setup, §8.3.3. Once up, this end brings it back whenever it ends. */
    public Step<Void> connect(Ipv4Address address) {
        Step<X2Link> connected = new Step<>();
        connecting.put(address, connected);
        sctp.reconnect(address.port(X2Link.SCTP_PORT), this);
        return enb.env()
                .within(PATIENCE, "the eNB at " + address + " does not answer " + enb.name(), connected)
                .then(link -> link.request(
                                new X2SetupRequest(enb.id(), servedCells()),
                                X2SetupResponse.class,
                                X2SetupFailure.class)
                        .thenDo(response -> {
                            learn(link, response.cells());
                            dialled.add(address);
                        }));
    }

    /** Asks through the MME for the X2 address of a cell's eNB (TS 36.300 §22.3.6.1), and sets X2 up with it. */
    public Step<Void> discover(Cell own, Cell other) {
        if (knowledgeOf(other).isPresent() || other.station().equals(enb)) {
            throw new Failure(enb.name() + " knows " + other + " already");
        }
        MmeLink mme =
                enb.mmes().select(own.tai(), null, null).orElseThrow(() -> new Failure(enb.name() + " has no MME"));
        mme.send(new EnbConfigurationTransfer(new SonTransfer(
                        new HandoverTarget(other.station().id(), other.tai()),
                        new HandoverTarget(enb.id(), own.tai()),
                        null)
                .encode()));
        return enb.env()
                .within(PATIENCE, "no answer came through the MME", discovered.next(Ipv4Address.class))
                .then(this::connect);
    }

    /** §8.3.4. */
    public Step<Void> reset(Cell other) {
        X2Link link = known(other).link();
        Step<X2ResetResponse> answer = link.request(
                new X2ResetRequest(X2Cause.OM_INTERVENTION), X2ResetResponse.class, X2ErrorIndication.class);
        link.abortHandovers("X2 has been reset");
        return answer.ignoreValue();
    }

    /** §8.3.6: the neighbour reports that cell's free capacity each second from now on. */
    public Step<Void> watchLoad(Cell other) {
        return known(other)
                .link()
                .request(
                        new X2ResourceStatusRequest(other.pci(), null, true, List.of(other.ecgi()), REPORT_PERIOD),
                        X2ResourceStatusResponse.class,
                        X2ResourceStatusFailure.class)
                .ignoreValue();
    }

    /** §8.3.8: asks the neighbour to hand UEs over to our cell that many dB later. */
    public Step<Void> shiftTrigger(Cell own, Cell other, int db) {
        return known(other)
                .link()
                .request(
                        new X2MobilityChangeRequest(own.ecgi(), other.ecgi(), 2 * db, X2Cause.LOAD_BALANCING),
                        X2MobilityChangeAcknowledge.class,
                        X2MobilityChangeFailure.class)
                .ignoreValue();
    }

    /** §8.3.11. */
    public Step<Void> wake(Cell other) {
        Neighbour neighbour = known(other);
        return neighbour
                .link()
                .request(
                        new X2CellActivationRequest(List.of(other.ecgi())),
                        X2CellActivationResponse.class,
                        X2CellActivationFailure.class)
                .thenDo(() -> neighbour.update(neighbour.cell(), true));
    }

    /** Load Information, §8.3.1. */
    public void reportInterference(Cell own, boolean high) {
        CellInterference report = new CellInterference(
                own.ecgi(), Collections.nCopies(RESOURCE_BLOCKS, high ? Interference.HIGH : Interference.LOW));
        links.values().forEach(link -> link.send(new X2LoadInformation(List.of(report))));
    }

    /** eNB Configuration Update, §8.3.5. */
    Step<Void> announce(Cell own) {
        X2EnbConfigurationUpdate update = new X2EnbConfigurationUpdate(
                List.of(), List.of(new ModifiedCell(own.ecgi(), served(own), !own.isActive())), List.of());
        return Step.all(links.values().stream()
                .map(link -> link.request(
                        update, X2EnbConfigurationUpdateAcknowledge.class, X2EnbConfigurationUpdateFailure.class))
                .toList());
    }

    /** RLF Indication, §8.3.9. */
    void reportFailure(RrcConnectionReestablishmentRequest request, Cell here) {
        cells.values().stream()
                .filter(neighbour -> neighbour.cell().pci() == request.pci())
                .forEach(neighbour -> neighbour
                        .link()
                        .send(new X2RlfIndication(request.pci(), here.ecgi(), request.crnti(), request.shortMacI())));
    }

    void transferred(SonTransfer transfer, MmeLink via) {
        if (transfer.x2Address() != null) {
            discovered.offer(transfer.x2Address());
        } else {
            via.send(new EnbConfigurationTransfer(
                    new SonTransfer(transfer.source(), transfer.target(), enb.address()).encode()));
        }
    }

    Optional<X2Link> linkTo(Cell cell) {
        return knowledgeOf(cell).map(Neighbour::link);
    }

    /** A cell that X2 says nothing about is worth a try. */
    boolean welcomes(Cell cell) {
        return knowledgeOf(cell).map(Neighbour::welcomesUes).orElse(true);
    }

    int offsetTo(Cell cell) {
        return knowledgeOf(cell).map(Neighbour::offset).orElse(0);
    }

    int lowestOffset() {
        return Math.min(
                0, cells.values().stream().mapToInt(Neighbour::offset).min().orElse(0));
    }

    Optional<Neighbour> find(Ecgi cell) {
        return Optional.ofNullable(cells.get(cell));
    }

    void learn(X2Link link, List<ServedCell> served) {
        served.forEach(cell -> cells.put(cell.cell(), new Neighbour(link, cell)));
    }

    void forget(Ecgi cell) {
        cells.remove(cell);
    }

    List<ServedCell> servedCells() {
        return enb.cells().stream().map(Neighbours::served).toList();
    }

    void stop() {
        links.values().forEach(responder::stopReports);
    }

    @Override
    public void up(SctpAssociation association) {
        X2Link link = new X2Link(enb, association);
        links.put(association, link);
        Optional.ofNullable(connecting.remove(association.peer().address()))
                .ifPresent(awaited -> awaited.succeed(link));
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets octets) {
        X2Link link = requireNonNull(links.get(association));
        link.receive(octets).ifPresent(message -> responder.received(link, message));
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        X2Link link = links.remove(association);
        if (link != null) {
            cells.values().removeIf(neighbour -> neighbour.link().equals(link));
            responder.stopReports(link);
            link.abortHandovers("X2 is down");
            Ipv4Address peer = association.peer().address();
            if (dialled.remove(peer)) {
                Backoff.retry(enb, () -> connect(peer));
            }
        }
    }

    private Neighbour known(Cell cell) {
        return knowledgeOf(cell).orElseThrow(() -> new Failure(enb.name() + " has no X2 to the eNB of " + cell));
    }

    private static ServedCell served(Cell cell) {
        return new ServedCell(cell.pci(), cell.ecgi(), cell.tai().tac(), Cell.EARFCN);
    }
}
