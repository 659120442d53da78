package pecan.sim.traffic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;

/** ICMP echoes of either IP version, one after another. */
public final class Ping {
    /** An IPv4 echo without data. */
    public static final int SMALLEST = IpPacket.IPV4_HEADER_LENGTH + 8;

    private Ping() {}

    /** Gives the round-trip time of each echo that came back whole within the time allowed. */
    public static Step<List<Duration>> run(
            Environment env, IpHost host, IpAddress from, IpAddress to, int count, int size, Duration patience) {
        int identifier = env.random().nextInt(1 << 16);
        int data = Math.max(0, size - IpPacket.headerLength(from) - 8);
        List<Duration> times = new ArrayList<>();
        return Step.inTurn(IntStream.rangeClosed(1, count).boxed().toList(), sequence -> {
                    Octets body = new OctetWriter()
                            .u16(identifier)
                            .u16(sequence)
                            .zeros(data)
                            .toOctets();
                    IpPacket request = IpPacket.icmp(from, to, requestType(from), body);
                    IpPacket expected = answer(request).orElseThrow();
                    long start = env.nanoTime();
                    Step<Void> reply = new Step<>();
                    reply.always(host.listen(packet -> {
                        if (packet.equals(expected)) {
                            times.add(Duration.ofNanos(env.nanoTime() - start));
                            reply.succeed(null);
                        }
                    }));
                    host.send(request);
                    return env.within(patience, "no reply", reply).recover(Timeout.class, lost -> Step.done());
                })
                .map(done -> times);
    }

    /** The reply, if the packet is an echo request. */
    static Optional<IpPacket> answer(IpPacket packet) {
        Octets message = packet.payload();
        boolean ipv4 = packet.source() instanceof Ipv4Address;
        if (!packet.protocol().equals(ipv4 ? IpProtocol.ICMP : IpProtocol.ICMPV6)
                || message.length() < 8
                || message.get(0) != requestType(packet.source())) {
            return Optional.empty();
        }
        return Optional.of(IpPacket.icmp(
                packet.destination(), packet.source(), ipv4 ? 0 : 129, message.slice(4, message.length())));
    }

    private static int requestType(IpAddress address) {
        return address instanceof Ipv4Address ? 8 : 128;
    }
}
