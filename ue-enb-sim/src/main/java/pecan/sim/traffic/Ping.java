package pecan.sim.traffic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;

/** ICMP echoes, one after another. */
public final class Ping {
    public static final int HEADERS = Ipv4Packet.HEADER_LENGTH + 8;

    private Ping() {}

    /** Gives the round-trip time of each echo that came back whole within the time allowed. */
    public static Step<List<Duration>> run(
            Environment env, IpHost host, Ipv4Address from, Ipv4Address to, int count, int size, Duration patience) {
        int identifier = env.random().nextInt(1 << 16);
        List<Duration> times = new ArrayList<>();
        return Step.inTurn(IntStream.rangeClosed(1, count).boxed().toList(), sequence -> {
                    Octets body = new OctetWriter()
                            .u16(identifier)
                            .u16(sequence)
                            .zeros(size - HEADERS)
                            .toOctets();
                    Ipv4Packet expected = IpHost.icmp(to, from, IpHost.ECHO_REPLY, body);
                    long start = env.nanoTime();
                    Step<Void> reply = new Step<>();
                    reply.always(host.listen(packet -> {
                        if (packet.equals(expected)) {
                            times.add(Duration.ofNanos(env.nanoTime() - start));
                            reply.succeed(null);
                        }
                    }));
                    host.send(IpHost.icmp(from, to, IpHost.ECHO_REQUEST, body));
                    return env.within(patience, "no reply", reply).recover(Timeout.class, lost -> Step.done());
                })
                .map(done -> times);
    }
}
