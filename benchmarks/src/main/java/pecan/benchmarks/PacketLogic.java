package pecan.benchmarks;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.runtime.live.LiveEnvironment;
import pecan.userplane.forwarding.ControlPath;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.PacketSink;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;

/**
 * What a P-GW's worker spends on a packet, without the kernel. Each thread has a forwarder of its own, as a worker has.
 * If two threads take as long for a packet as one, they share no written cache line; {@link #upOnTwoThatShareALine}
 * shows what it would look like if they did.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PacketLogic.BATCH)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-XX:+UseSerialGC",
            "-XX:+UseCompactObjectHeaders",
            "-XX:MaxInlineLevel=5",
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=600"
        })
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class PacketLogic {
    /** The number of bearers must be a multiple of it. */
    static final int BATCH = 32;

    private static final Ipv4Address GATEWAY = Ipv4Address.parse("10.32.0.1");
    private static final Ipv4Address SERVER = Ipv4Address.parse("198.51.100.7");
    private static final int PORT = 9000;
    private static final int LENGTH = 64;
    private static final int GTPU_HEADER = 8;
    private static final int SLOT = 2 * (GTPU_HEADER + LENGTH);
    private static final AtomicLongArray ONE_LINE = new AtomicLongArray(1);

    @Param("64")
    public int bearers;

    @Param("1")
    public int rules;

    private Forwarder forwarder;
    private Preview uplinkPreview;
    private Preview downlinkPreview;
    private ByteBuffer packets;
    private int next;

    /** Takes everything, at no cost. */
    private static final class Sink implements DatagramSink, PacketSink {
        @Override
        public void send(
                int address,
                int port,
                int dscp,
                ByteBuffer buffer,
                int offset,
                int length,
                Receipt receipt,
                int amount) {
            receipt.sent(amount);
        }

        @Override
        public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
            receipt.sent(length);
        }

        @Override
        public void flush() {}
    }

    @Setup
    public void connect() {
        Sink sink = new Sink();
        Sgi.Tun sgi = new Sgi.Tun(
                List.of(new Sgi.Pool(Ipv4Prefix.parse("10.32.0.0/11"), GATEWAY)), 1400, "none", false, false);
        ControlPath unused = (ControlPath) java.lang.reflect.Proxy.newProxyInstance(
                ControlPath.class.getClassLoader(), new Class<?>[] {ControlPath.class}, (_, method, _) -> {
                    throw new IllegalStateException("a packet has left the fast path, by " + method.getName());
                });
        forwarder = new Forwarder(
                new LiveEnvironment("pgw"), unused, HoldLimits.DEFAULT, sink, SgiLink.over(sgi, sink), Siblings.NONE);
        uplinkPreview = forwarder.gtpuPreview();
        downlinkPreview = forwarder.sgiPreview(0);
        packets = ByteBuffer.allocateDirect(bearers * SLOT);
        SplittableRandom random = new SplittableRandom(1);
        Octets data = Octets.zeros(LENGTH - IpPacket.IPV4_HEADER_LENGTH - IpPacket.UDP_HEADER_LENGTH);
        for (int bearer = 0; bearer < bearers; bearer++) {
            Ipv4Address ue = GATEWAY.plus(1 + bearer);
            Teid teid = new Teid(random.nextInt(1 << 11) << 20 | (1 + bearer));
            forwarder.addAnchor(teid, UeAddress.of(ue), new TunnelEndpoint(SERVER, teid), Connections.UNHEARD);
            forwarder.pdn(teid).enforce(Connections.rules(rules, teid, true));
            packets.put(new GPdu(
                            teid,
                            IpPacket.udp(ue.port(PORT), SERVER.port(PORT), data).encode())
                    .encode()
                    .toArray());
            packets.position(packets.position() + GTPU_HEADER);
            packets.put(IpPacket.udp(SERVER.port(PORT), ue.port(PORT), data)
                    .encode()
                    .toArray());
        }
        // A collection packs the threads' objects side by side, as it would the workers'.
        System.gc();
    }

    @TearDown
    public void check() {
        if (!forwarder.totals().drops().isEmpty()) {
            throw new IllegalStateException(
                    "packets were dropped: " + forwarder.totals().drops());
        }
    }

    @Benchmark
    public void up() {
        forwardUp(false);
    }

    @Benchmark
    public void down() {
        int first = nextBatch(downlinkPreview, SLOT - LENGTH);
        for (int packet = 0; packet < BATCH; packet++) {
            forwarder.fromSgi(packets, first + packet * SLOT, LENGTH);
        }
    }

    @Benchmark
    @Threads(2)
    public void upOnTwo() {
        forwardUp(false);
    }

    @Benchmark
    @Threads(2)
    public void upOnTwoThatShareALine() {
        forwardUp(true);
    }

    private void forwardUp(boolean sharing) {
        int first = nextBatch(uplinkPreview, 0);
        for (int packet = 0; packet < BATCH; packet++) {
            forwarder.fromGtpu(SERVER.bits(), PORT, packets, first + packet * SLOT, GTPU_HEADER + LENGTH);
            if (sharing) {
                ONE_LINE.setOpaque(0, ONE_LINE.getOpaque(0) + 1);
            }
        }
    }

    /** Shows it as a port would, and gives where its first packet is. */
    private int nextBatch(Preview preview, int inSlot) {
        next = (next + BATCH) % bearers;
        int first = next * SLOT + inSlot;
        if (preview.isWanted()) {
            for (int packet = 0; packet < BATCH; packet++) {
                preview.packet(packets, first + packet * SLOT, LENGTH);
            }
            preview.end();
        }
        return first;
    }
}
