package pecan.deploy.ue;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;
import pecan.sim.Simulator;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.CellSpec;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;
import pecan.userplane.linux.WatchedTun;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;

/** A simulated UE between two eNBs, whose packets are those of a TUN device. Use it from any thread but the simulator's. */
public final class Handset implements AutoCloseable {
    private static final int DEFAULT_MTU = 1400;
    private static final Duration PATIENCE = ofSeconds(15);

    /** What the network has given the UE. */
    public record Connection(
            Apn apn,
            @Nullable Ipv4Address ipv4,
            @Nullable Ipv6Address ipv6,
            int mtu,
            List<IpAddress> dns,
            List<IpAddress> pcscfs) {

        public String addresses() {
            return Stream.of(ipv4, ipv6)
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .collect(Collectors.joining(" and "));
        }
    }

    private final LiveEnvironment env;
    private final UeNamespace namespace;
    private final Simulator simulator;
    private final List<Cell> cells = new ArrayList<>();
    private final Ue ue;
    private @Nullable WatchedTun device;
    private @Nullable Connection configured;
    private Timer nextMove = Timer.NONE;
    private int handovers;

    /** @param enbs the numbers of its eNBs, each of which has one cell */
    public Handset(
            LiveEnvironment env,
            Deployment core,
            UeProfile profile,
            List<Integer> enbs,
            int tac,
            UeNamespace namespace) {
        this.env = env;
        this.namespace = namespace;
        simulator = new Simulator(env, core, RadioPolicy.DEFAULT);
        ue = env.await(() -> {
            enbs.forEach(number -> cells.add(new CellSpec(number, tac, null, 15, null, null, true)
                    .addTo(simulator, "cell" + number, cells.size(), enbs.size())));
            simulator.enbs().forEach(enb -> enb.tunnels().open());
            return Step.of(simulator.addUe(profile));
        });
    }

    /** Attaches, and returns once programs in the namespace can use the connection. */
    public Connection attach(PdnOptions options) {
        String name = "pecan-" + ProcessHandle.current().pid();
        env.await(() -> simulator
                .connect(enb -> true)
                .then(() -> ue.attach(cells.getFirst(), AttachType.EPS, options))
                .then(() -> env.within(
                        PATIENCE,
                        "no Router Advertisement came",
                        env.until(() -> present().isPresent(), ofMillis(10))))
                .thenDo(() -> openDevice(name)));
        namespace.adopt(name);
        return refresh().orElseThrow(() -> new Failure("the network has detached the UE"));
    }

    /** Brings the namespace into line with what the UE has now. Empty while it has no connection. */
    public Optional<Connection> refresh() {
        Optional<Connection> now = env.await(() -> Step.of(present()));
        if (now.isPresent() && !now.get().equals(configured)) {
            configured = now.get();
            namespace.configure(now.get());
        }
        return now;
    }

    /** Moves the UE to its other cell at each interval. */
    public void pace(Duration interval) {
        env.execute(() -> {
            ue.radio().onHandover(handover -> handovers++);
            moveLater(interval, 1);
        });
    }

    public int handovers() {
        return env.await(() -> Step.of(handovers));
    }

    @Override
    public void close() {
        env.await(() -> {
            nextMove.cancel();
            if (device != null) {
                device.close();
                device = null;
            }
            Step<Void> detached = ue.registration().isAttached() ? ue.detach(true) : Step.done();
            return env.within(ofSeconds(2), "the network is slow", detached)
                    .onFailure(slow -> Step.done())
                    .then(simulator::stop);
        });
    }

    private void moveLater(Duration interval, int to) {
        nextMove = env.schedule(interval, () -> {
            ue.radio().moveTo(cells.get(to).position());
            moveLater(interval, (to + 1) % cells.size());
        });
    }

    private Optional<Connection> present() {
        return ue.registration().pdns().stream()
                .findFirst()
                .filter(PdnConnection::isConfigured)
                .map(pdn -> new Connection(
                        pdn.apn(),
                        pdn.ipv4(),
                        pdn.ipv6(),
                        pdn.options().mtu().orElse(DEFAULT_MTU),
                        pdn.options().dnsServers(),
                        pdn.options().pcscfs()));
    }

    private void openDevice(String name) {
        device = new WatchedTun(
                new PacketDevice.Settings(name, DEFAULT_MTU, List.of(), false, false),
                Lane.ONLY,
                () -> env.execute(this::uplink));
        ue.ip().divert(this::downlink);
    }

    private void uplink() {
        if (device != null) {
            device.receive(
                    (buffer, offset, length) -> {
                        ue.ip().sendRaw(Octets.copyOf(buffer, offset, length));
                    },
                    Preview.NONE);
        }
    }

    private void downlink(Octets packet) {
        if (device != null) {
            device.write(ByteBuffer.wrap(packet.toArray()), 0, packet.length(), Receipt.NONE);
            device.flush();
        }
    }
}
