package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbUeId;
import pecan.runtime.config.Config;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;
import pecan.sim.radio.RadioEnd;

/** An eNB with its cells, its MMEs, its neighbours and its connected UEs. */
public final class Enb implements Cell.Station {
    private static final Duration SHUTDOWN_PATIENCE = ofSeconds(1);
    /** The C-RNTIs of TS 36.321 table 7.1-1. */
    private static final int FIRST_CRNTI = 0x3d;

    private static final int CRNTIS = 0xfff3 - FIRST_CRNTI;

    private final Environment env;
    private final Config config;
    private final Air air;
    private final RadioPolicy policy;
    private final GlobalEnbId id;
    private final Ipv4Address address;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Cell, CellResources> resources = new HashMap<>();
    private final Map<EnbUeId, UeConnection> ues = new LinkedHashMap<>();
    private final Map<Integer, UeConnection> byCrnti = new HashMap<>();
    private final List<SctpPort> sctp;
    private final TunnelPort tunnels;
    private final MmePool mmes;
    private final Neighbours neighbours;
    private boolean directForwarding;
    private int lastUeId;
    private int accesses;
    private long policed;
    private boolean running = true;

    /** Binds SCTP. GTP-U is bound apart, by {@link TunnelPort#open}, so that a load generator can take that port. */
    public Enb(Environment env, Config config, Air air, RadioPolicy policy, int number) {
        this.env = env;
        this.config = config;
        this.air = air;
        this.policy = policy;
        id = GlobalEnbId.macro(config.network().plmn(), number);
        address = config.sim().enb(number);
        directForwarding = policy.forwarding() != RadioPolicy.Forwarding.INDIRECT;
        sctp = IntStream.of(S1apLink.SCTP_PORT, X2Link.SCTP_PORT)
                .mapToObj(port -> env.sctp().open(config.sim().sctp(), address.port(port)))
                .toList();
        tunnels = new TunnelPort(env, name(), address, this::lostAtSgw);
        mmes = new MmePool(this, sctp.getFirst());
        neighbours = new Neighbours(this, sctp.getLast());
    }

    @Override
    public String name() {
        return "enb" + id.id();
    }

    @Override
    public GlobalEnbId id() {
        return id;
    }

    @Override
    public Ipv4Address address() {
        return address;
    }

    public TunnelPort tunnels() {
        return tunnels;
    }

    public MmePool mmes() {
        return mmes;
    }

    public Neighbours neighbours() {
        return neighbours;
    }

    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    public Cell addCell(String name, int tac, Position position, double power) {
        Cell cell =
                air.addCell(name, this, new Ecgi(id.plmn(), id.id() << 8 | (cells.size() + 1)), position, tac, power);
        cells.add(cell);
        return cell;
    }

    /** Changes a cell, and tells the MMEs and the neighbours what concerns them. */
    public Step<Void> changeCell(Cell cell, int tac, double power, boolean active) {
        boolean newArea = tac != cell.tai().tac();
        boolean news = newArea || active != cell.isActive();

        Step<Void> served = newArea
                ? mmes.announce(cells.stream()
                        .map(each -> each.equals(cell) ? new Tai(id.plmn(), tac) : each.tai())
                        .distinct()
                        .toList())
                : Step.done();
        return served.thenDo(() -> air.change(cell, tac, power, active))
                .then(() -> news ? neighbours.announce(cell) : Step.done());
    }

    public CellResources resources(Cell cell) {
        return resources.computeIfAbsent(cell, _ -> new CellResources(this, cell));
    }

    /** Says whether this eNB has a direct path to the targets of its S1 handovers. */
    public void setDirectForwarding(boolean direct) {
        directForwarding = direct;
    }

    /** Leaves the network in good order. */
    public Step<Void> stop() {
        running = false;
        neighbours.stop();
        return env.sctp().shutDown(sctp, SHUTDOWN_PATIENCE).thenDo(tunnels::close);
    }

    /** Loses its power: its cells go dark, and its associations are aborted. */
    public void fail() {
        cells.forEach(cell -> air.change(cell, cell.tai().tac(), cell.power(), false));
        running = false;
        neighbours.stop();
        sctp.forEach(SctpPort::close);
        tunnels.close();
    }

    @Override
    public int accessed(RadioEnd end) {
        int crnti = nextCrnti();
        new RandomAccess(this, end, crnti).run();
        return crnti;
    }

    @Override
    public boolean arrived(RadioEnd end, int crnti) {
        UeConnection ue = byCrnti.get(crnti);
        return ue != null && ue.arrived(end);
    }

    public List<UeConnection> connections() {
        return List.copyOf(ues.values());
    }

    /** The connection at the far end of a UE's radio link. */
    public Optional<UeConnection> connectionOf(RadioEnd uesEnd) {
        return Optional.ofNullable(byCrnti.get(uesEnd.crnti())).filter(connection -> connection.isJoinedTo(uesEnd));
    }

    /** How many packets it has dropped for exceeding a UE-AMBR or a bearer's MBR. */
    public long policed() {
        return policed;
    }

    void notePoliced() {
        policed++;
    }

    boolean isRunning() {
        return running;
    }

    Environment env() {
        return env;
    }

    Config config() {
        return config;
    }

    Air air() {
        return air;
    }

    RadioPolicy policy() {
        return policy;
    }

    boolean hasDirectForwarding() {
        return directForwarding;
    }

    Optional<Cell> cell(Ecgi ecgi) {
        return cells.stream().filter(cell -> cell.ecgi().equals(ecgi)).findFirst();
    }

    int nextCrnti() {
        return FIRST_CRNTI + Math.floorMod(accesses++, CRNTIS);
    }

    UeConnection admit(Cell cell, int crnti, MmeLink mme) {
        lastUeId = lastUeId % EnbUeId.MOST + 1;
        UeConnection ue = new UeConnection(this, new EnbUeId(lastUeId), cell, crnti, mme);
        ues.put(ue.id(), ue);
        byCrnti.put(crnti, ue);
        return ue;
    }

    void renumber(UeConnection ue, int from, int to) {
        byCrnti.remove(from, ue);
        byCrnti.put(to, ue);
    }

    @Nullable
    UeConnection connection(@Nullable EnbUeId ueId) {
        return ues.get(ueId);
    }

    @Nullable
    UeConnection connection(int crnti, int pci) {
        UeConnection ue = byCrnti.get(crnti);
        return ue != null && ue.cell().pci() == pci ? ue : null;
    }

    void remove(UeConnection ue) {
        ues.remove(ue.id());
        byCrnti.remove(ue.crnti(), ue);
    }

    /** TS 23.007 §21.6: a bearer whose uplink the S-GW does not know is released. */
    private void lostAtSgw(TunnelEndpoint uplink) {
        for (UeConnection ue : List.copyOf(connections())) {
            ue.erabs().stream()
                    .filter(erab -> erab.uplink().equals(uplink) && ue.isSettled())
                    .findFirst()
                    .ifPresent(erab -> new BearerControl(ue).drop(erab.ebi(), Cause.TRANSPORT_RESOURCE_UNAVAILABLE));
        }
    }
}
