package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.PagingDrx;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.runtime.config.Config;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpOverUdp;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;

/** An eNB with its cells, its MMEs and its connected UEs. */
public final class Enb implements Cell.Station {
    private static final Duration SHUTDOWN_PATIENCE = ofSeconds(1);

    private final Environment env;
    private final Config config;
    private final GlobalEnbId id;
    private final Ipv4Address address;
    private final List<Cell> cells = new ArrayList<>();
    private final List<MmeLink> mmes = new ArrayList<>();
    private final Map<EnbUeId, UeConnection> ues = new LinkedHashMap<>();
    private final SctpOverUdp sctp;
    private final TunnelPort tunnels;
    private int lastUeId;

    /** Binds SCTP. GTP-U is bound apart, by {@link TunnelPort#open}, so that a load generator can take that port. */
    public Enb(Environment env, Config config, GlobalEnbId id, Ipv4Address address) {
        this.env = env;
        this.config = config;
        this.id = id;
        this.address = address;
        sctp = new SctpOverUdp(env, address);
        tunnels = new TunnelPort(env, name(), address);
    }

    @Override
    public String name() {
        return "enb" + id.id();
    }

    @Override
    public Ipv4Address address() {
        return address;
    }

    public TunnelPort tunnels() {
        return tunnels;
    }

    public Cell addCell(String name, int tac) {
        Cell cell =
                new Cell(name, this, new Tai(id.plmn(), tac), new Ecgi(id.plmn(), id.id() << 8 | (cells.size() + 1)));
        cells.add(cell);
        return cell;
    }

    /** S1 Setup with an MME. The step fails if the MME refuses, or does not answer. */
    public Step<Void> connect(Ipv4Address mme) {
        MmeLink link = new MmeLink(this, sctp.port(S1apLink.SCTP_PORT), mme);
        mmes.add(link);
        return link.setUp(new S1SetupRequest(
                id, name(), cells.stream().map(Cell::tai).distinct().toList(), PagingDrx.V128));
    }

    /** Leaves the network in good order. */
    public Step<Void> stop() {
        return sctp.close(SHUTDOWN_PATIENCE).thenDo(tunnels::close);
    }

    @Override
    public void accessed(Cell cell, RadioEnd end) {
        lastUeId = lastUeId % EnbUeId.MOST + 1;
        EnbUeId ueId = new EnbUeId(lastUeId);
        ues.put(ueId, new UeConnection(this, ueId, end));
    }

    public Collection<UeConnection> connections() {
        return List.copyOf(ues.values());
    }

    /** The connection at the far end of a UE's radio link. */
    public Optional<UeConnection> connectionOf(RadioEnd uesEnd) {
        return ues.values().stream()
                .filter(connection -> connection.radio().isJoinedTo(uesEnd))
                .findFirst();
    }

    Environment env() {
        return env;
    }

    Config config() {
        return config;
    }

    @Nullable
    UeConnection connection(@Nullable EnbUeId ueId) {
        return ues.get(ueId);
    }

    void remove(UeConnection connection) {
        ues.remove(connection.id());
    }

    /** The MME for a new connection, or null if none is up. */
    @Nullable
    MmeLink selectMme() {
        return mmes.stream().filter(MmeLink::isUp).findFirst().orElse(null);
    }
}
