package pecan.sim.ims;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.rtp.RtpPacket;
import pecan.protocols.sdp.Media;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.sim.traffic.IpHost;

/** One medium of a call at one end: it sends RTP and RTCP, and measures what comes. Both ends read one clock. */
public final class MediaStream {
    private static final Duration BETWEEN_REPORTS = ofSeconds(1);
    private static final byte SILENCE = (byte) 0xd5;

    /**
     * What has come.
     *
     * @param lost those that are missing before the last one that came
     * @param delay the mean, one way
     * @param jitter as RFC 3550 §6.4.1 estimates it
     * @param reports how many RTCP packets
     */
    public record Reception(int received, int lost, Duration delay, Duration jitter, int reports) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d packets, %d lost, delay %.1f ms, jitter %.1f ms",
                    received,
                    lost,
                    delay.toNanos() / 1e6,
                    jitter.toNanos() / 1e6);
        }
    }

    private final Environment env;
    private final IpHost host;
    private final Codec codec;
    private final Endpoint local;
    private final int source;
    private final Runnable stopListening;
    private final BitSet arrived = new BitSet();
    private Timer nextPacket = Timer.NONE;
    private Timer nextReport = Timer.NONE;
    private long dueNanos;
    private int sent;
    private int reports;
    private long transitTicks;
    private int lastTransit;
    private double jitterTicks;

    MediaStream(Environment env, IpHost host, Codec codec, Endpoint local) {
        this.env = env;
        this.host = host;
        this.codec = codec;
        this.local = local;
        source = env.random().nextInt();
        stopListening = host.listen(this::received);
    }

    public Codec codec() {
        return codec;
    }

    public Reception reception() {
        int received = arrived.cardinality();
        return new Reception(
                received,
                arrived.length() - received,
                duration(received == 0 ? 0 : (double) transitTicks / received),
                duration(jitterTicks),
                reports);
    }

    /** RTCP goes to the far end from now on, and RTP too if it is to send. */
    void run(Media farEnd, boolean sends) {
        pause();
        nextReport = env.schedule(BETWEEN_REPORTS.dividedBy(2), () -> report(farEnd.rtcp()));
        if (sends) {
            dueNanos = env.nanoTime();
            send(farEnd.rtp());
        }
    }

    void close() {
        pause();
        stopListening.run();
    }

    private void pause() {
        nextPacket.cancel();
        nextReport.cancel();
    }

    /** A late timer is not made up for, since a burst would exceed the bearer's rate. */
    private void send(Endpoint to) {
        byte[] payload = new byte[codec.payloadLength];
        Arrays.fill(payload, SILENCE);
        host.send(IpPacket.udp(
                local, to, new RtpPacket(codec.payloadType(), sent++, ticks(), source, Octets.wrap(payload)).encode()));
        long interval = codec.intervalMillis * 1_000_000L;
        dueNanos = Math.max(dueNanos + interval, env.nanoTime() + interval / 2);
        nextPacket = env.schedule(Duration.ofNanos(dueNanos - env.nanoTime()), () -> send(to));
    }

    private void report(Endpoint to) {
        host.send(IpPacket.udp(
                local.address().port(local.port() + 1),
                to,
                RtpPacket.report(
                        source,
                        env.now(),
                        ticks(),
                        sent,
                        sent * codec.payloadLength,
                        local.address().toString())));
        nextReport = env.schedule(BETWEEN_REPORTS, () -> report(to));
    }

    private void received(IpPacket packet) {
        Datagram datagram = Datagram.in(packet);
        if (datagram == null || !datagram.to().address().equals(local.address())) {
            return;
        }
        if (datagram.to().port() == local.port() + 1) {
            reports++;
        } else if (datagram.to().equals(local)) {
            try {
                measure(RtpPacket.decode(datagram.data()));
            } catch (MalformedException ignored) {
                // A receiver drops what it cannot read.
            }
        }
    }

    private void measure(RtpPacket rtp) {
        int number = arrived.length() + (short) (rtp.sequence() - arrived.length());
        if (number >= 0 && !arrived.get(number)) {
            int transit = ticks() - rtp.timestamp();
            jitterTicks += arrived.isEmpty() ? 0 : (Math.abs((double) transit - lastTransit) - jitterTicks) / 16;
            lastTransit = transit;
            transitTicks += transit;
            arrived.set(number);
        }
    }

    private int ticks() {
        return (int) (env.nanoTime() / 1000 * codec.clockRate / 1_000_000);
    }

    private Duration duration(double ticks) {
        return Duration.ofNanos(Math.round(ticks * 1e9 / codec.clockRate));
    }
}
