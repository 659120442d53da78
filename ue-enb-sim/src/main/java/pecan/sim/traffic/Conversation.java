package pecan.sim.traffic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The way between a UE and a server: UDP, or an application's TCP connection. That acknowledges and repeats no data. */
public final class Conversation {
    private static final Duration RETRY = ofSeconds(1);
    private static final int SENDS = 5;

    public record End(IpHost host, IpAddress address, int port) {}

    private final End ue;
    private final End server;
    private final @Nullable Application application;
    private int ueSequence;
    private int serverSequence;

    /** @param application null for UDP */
    public Conversation(End ue, End server, @Nullable Application application) {
        this.ue = ue;
        this.server = server;
        this.application = application;
    }

    /** Connects and greets. Gives what a web server answers, and otherwise nothing. */
    public Step<String> open(Environment env, String host) {
        Application speaking = application;
        if (speaking == null) {
            return Step.of("");
        }
        TcpSegment syn =
                new TcpSegment(ue.port(), server.port(), env.random().nextInt(), 0, TcpSegment.SYN, Octets.EMPTY);
        return exchange(env, syn, ue, answer -> answer.has(TcpSegment.SYN)).then(accept -> {
            TcpSegment greeting = accept.reply(syn.next(), TcpSegment.PSH, speaking.greeting(host, env.random()));
            boolean answered = speaking == Application.HTTP;
            ueSequence = greeting.next();
            return exchange(
                            env,
                            greeting,
                            answered ? ue : server,
                            segment -> !segment.data().isEmpty())
                    .map(last -> {
                        serverSequence = answered ? last.next() : accept.next();
                        return answered ? new String(last.data().toArray(), US_ASCII) : "";
                    });
        });
    }

    End sink(boolean uplink) {
        return uplink ? server : ue;
    }

    /** How much of each packet is not data. */
    int overhead() {
        return IpPacket.headerLength(ue.address())
                + (application == null
                        ? IpPacket.UDP_HEADER_LENGTH
                        : TcpSegment.HEADER_LENGTH + application.frame(0).length());
    }

    void send(boolean uplink, Octets data) {
        End from = sink(!uplink);
        End to = sink(uplink);
        if (application == null) {
            from.host().send(IpPacket.udp(from.address(), from.port(), to.address(), to.port(), data));
            return;
        }
        TcpSegment segment = new TcpSegment(
                from.port(),
                to.port(),
                uplink ? ueSequence : serverSequence,
                uplink ? serverSequence : ueSequence,
                TcpSegment.ACK,
                application.frame(data.length()).concat(data));
        ueSequence = uplink ? segment.next() : ueSequence;
        serverSequence = uplink ? serverSequence : segment.next();
        from.host().send(segment.packet(from.address(), to.address()));
    }

    /** Whether the packet is this conversation's, and goes this way. */
    boolean has(IpPacket packet, boolean uplink) {
        OctetReader ports = packet.payload().reader();
        return packet.protocol().equals(application == null ? IpProtocol.UDP : IpProtocol.TCP)
                && packet.source().equals(sink(!uplink).address())
                && packet.destination().equals(sink(uplink).address())
                && ports.remaining() >= Integer.BYTES
                && ports.u16() == sink(!uplink).port()
                && ports.u16() == sink(uplink).port();
    }

    /** Has the UE send a segment until one that is wanted comes to the given end. */
    private Step<TcpSegment> exchange(Environment env, TcpSegment segment, End at, Predicate<TcpSegment> wanted) {
        Step<TcpSegment> came = new Step<>();
        came.always(at.host().listen(packet -> {
            if (has(packet, at.equals(server)) && wanted.test(TcpSegment.decode(packet.payload()))) {
                came.succeed(TcpSegment.decode(packet.payload()));
            }
        }));
        Runnable send = () -> ue.host().send(segment.packet(ue.address(), server.address()));
        return env.repeat(send, RETRY, SENDS, "the server is out of reach", came);
    }
}
