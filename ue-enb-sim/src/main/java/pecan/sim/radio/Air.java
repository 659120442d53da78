package pecan.sim.radio;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.Channel;
import pecan.protocols.rrc.Rrc;
import pecan.protocols.rrc.RrcPaging;
import pecan.protocols.rrc.SystemInformationBlockType1;
import pecan.protocols.security.Direction;
import pecan.runtime.capture.Signal;
import pecan.runtime.world.Environment;

/** The cells, and the radio links to them. A link keeps order and loses nothing, as acknowledged RLC does, until it ends. */
public final class Air {
    /** Below this RSRP, in dBm, a cell is of no use. */
    public static final double WEAKEST = -124;

    /** A UE, as far as the air concerns it. */
    public interface Listener {
        /** A cell's power, tracking area or state is different. */
        void cellsChanged();

        void paged(RrcPaging paging);
    }

    private final Environment env;
    private final Ipv4Address ueAddress;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Listener> ues = new ArrayList<>();
    private final Map<Cell, Set<Listener>> camped = new HashMap<>();

    private Duration delay = ofMillis(1);

    /** @param ueAddress stands for every UE in captures */
    public Air(Environment env, Ipv4Address ueAddress) {
        this.env = env;
        this.ueAddress = ueAddress;
    }

    /** How long the air takes each way. At first it is one subframe. Change it only while nothing is on its way. */
    public void setDelay(Duration time) {
        delay = time;
    }

    Duration delay() {
        return delay;
    }

    /** The cell gets the next physical cell identity, from 1. */
    public Cell addCell(String name, Cell.Station station, Ecgi ecgi, Position position, int tac, double power) {
        Cell cell = new Cell(name, station, ecgi, cells.size() + 1, position, tac, power);
        cells.add(cell);
        return cell;
    }

    public void change(Cell cell, int tac, double power, boolean active) {
        cell.change(tac, power, active);
        ues.forEach(Listener::cellsChanged);
    }

    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    public Cell cell(int pci) {
        return cells.get(pci - 1);
    }

    /** The strongest usable cell at a place. */
    public Optional<Cell> best(Position where) {
        return cells.stream()
                .filter(cell -> cell.rsrpAt(where) >= WEAKEST)
                .max(Comparator.comparingDouble(cell -> cell.rsrpAt(where)));
    }

    public void join(Listener ue) {
        ues.add(ue);
    }

    /** Moves a UE from one cell's paging channel to another's, and has it read that cell's system information. */
    public @Nullable Tai camp(Listener ue, @Nullable Cell from, @Nullable Cell to) {
        if (from != null) {
            requireNonNull(camped.get(from)).remove(ue);
        }
        if (to == null) {
            return null;
        }
        camped.computeIfAbsent(to, _ -> new LinkedHashSet<>()).add(ue);
        Octets broadcast = Rrc.encode(new SystemInformationBlockType1(
                to.tai().plmn(), to.tai().tac(), to.ecgi().cellId()));
        env.tap().export(Channel.BCCH_DL_SCH.dissector(), to.station().address(), ueAddress, broadcast);
        return ((SystemInformationBlockType1) Rrc.decode(Channel.BCCH_DL_SCH, broadcast)).tai();
    }

    public void page(Cell cell, RrcPaging paging) {
        Octets octets = Rrc.encode(paging);
        env.tap()
                .send(
                        cell.station().name(),
                        Signal.UE,
                        Signal.Protocol.RRC,
                        List.of(paging.name()),
                        null,
                        () -> null,
                        () -> {
                            env.tap()
                                    .export(
                                            Channel.PCCH.dissector(),
                                            cell.station().address(),
                                            ueAddress,
                                            octets);
                            env.schedule(delay, () -> {
                                RrcPaging heard = (RrcPaging) Rrc.decode(Channel.PCCH, octets);
                                List.copyOf(camped.getOrDefault(cell, Set.of())).forEach(ue -> ue.paged(heard));
                            });
                        });
    }

    /** Random access to a cell. Returns the UE's end of the link. */
    public RadioEnd access(Cell cell) {
        RadioEnd ue = link(cell);
        ue.setCrnti(cell.station().accessed(ue.peer()));
        return ue;
    }

    /** Random access to the target of a handover. Empty if that cell is off, or does not expect the UE. */
    public Optional<RadioEnd> arrive(Cell cell, int crnti) {
        RadioEnd ue = link(cell);
        ue.setCrnti(crnti);
        return Optional.of(ue).filter(end -> cell.isActive() && cell.station().arrived(end.peer(), crnti));
    }

    private RadioEnd link(Cell cell) {
        RadioEnd ue = new RadioEnd(env, this, cell, Direction.UPLINK, Signal.UE, ueAddress);
        RadioEnd.join(
                ue,
                new RadioEnd(
                        env,
                        this,
                        cell,
                        Direction.DOWNLINK,
                        cell.station().name(),
                        cell.station().address()));
        return ue;
    }
}
