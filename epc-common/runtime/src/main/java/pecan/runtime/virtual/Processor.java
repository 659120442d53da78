package pecan.runtime.virtual;

import java.time.Duration;
import java.util.Set;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.VirtualConfig;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Intake;
import pecan.runtime.world.Network;

/**
 * Gives a virtual node a capacity. It is one server with one queue: a message is handled at the end of its service time,
 * in the order of arrival. Timers take no time, and neither do user packets, which have threads of their own when live.
 */
final class Processor {

    private static final int SCTP_HEADER = 12;
    private static final int CHUNK_HEADER = 4;
    private static final int DATA = 0;
    private static final int ENDING = 1;

    private final Environment env;
    private final Duration mean;
    private final VirtualConfig.Distribution distribution;
    private final Intake intake;
    private final Set<Integer> userPorts;
    private Work work = Work.NONE;
    private boolean busy;

    /** @param userPorts where it takes packets only to forward them */
    Processor(Environment env, Duration mean, VirtualConfig config, Set<Integer> userPorts) {
        this.userPorts = userPorts;
        this.env = env;
        this.mean = mean;
        distribution = config.distribution();
        intake = new Intake(env::nanoTime, config.queue());
    }

    Work work() {
        return work;
    }

    Backlog backlog() {
        return intake.backlog();
    }

    Network.UdpHandler inFrontOf(Network.UdpHandler handler, Endpoint local) {
        if (userPorts.contains(local.port())) {
            return handler;
        }
        boolean sctp = local.port() == 0 || local.port() == SctpPorts.UDP_PORT;
        return (from, datagram) -> {
            intake.offer(sctp ? messagesIn(datagram) : 1, datagram.length(), () -> handler.received(from, datagram));
            serve();
        };
    }

    Network.TcpHandler inFrontOf(Network.TcpHandler handler) {
        return new Network.TcpHandler() {
            @Override
            public void opened(Network.TcpConnection connection) {
                handler.opened(connection);
            }

            @Override
            public void received(Octets data) {
                intake.add(1, data.length(), () -> handler.received(data));
                serve();
            }

            @Override
            public void closed(String reason) {
                intake.add(0, 0, () -> handler.closed(reason));
                serve();
            }
        };
    }

    private void serve() {
        if (!busy && !intake.isEmpty()) {
            busy = true;
            int messages = intake.oldest().messages();
            Duration time = serviceTime(messages);
            env.schedule(time, () -> {
                work = new Work(work.messages() + messages, work.busy().plus(time));
                try {
                    intake.handleOldest();
                } finally {
                    busy = false;
                    serve();
                }
            });
        }
    }

    private Duration serviceTime(int messages) {
        double means = 0;
        for (int message = 0; message < messages; message++) {
            means += distribution == VirtualConfig.Distribution.EXPONENTIAL
                    ? env.random().nextExponential()
                    : 1;
        }
        return Duration.ofNanos(Math.round(means * (double) mean.toNanos()));
    }

    /** Bundling must not make messages cheaper, so each that ends in an SCTP packet counts. */
    private static int messagesIn(Octets packet) {
        int messages = 0;
        for (int at = SCTP_HEADER; at + CHUNK_HEADER <= packet.length(); ) {
            if (packet.get(at) == DATA && (packet.get(at + 1) & ENDING) != 0) {
                messages++;
            }
            at += Math.max(CHUNK_HEADER, ((packet.get(at + 2) << 8 | packet.get(at + 3)) + 3) & ~3);
        }
        return messages;
    }
}
