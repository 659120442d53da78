package pecan.runtime.dns;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.OPTRecord;
import org.xbill.DNS.Section;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;

/** One question to one server: in UDP from a random port, and again in TCP if the answer is cut short. */
final class Query implements Network.TcpHandler {
    private static final int LARGEST_DATAGRAM = 1232;
    private static final int FIRST_PORT = 49_152;
    private static final int PORTS = 16_384;
    private static final int BIND_ATTEMPTS = 8;

    private final Environment env;
    private final Ipv4Address local;
    private final Endpoint server;
    private final Message question;
    private final Step<Message> answer = new Step<>();
    private boolean truncated;
    private Octets stream = Octets.EMPTY;

    Query(Environment env, Ipv4Address local, Endpoint server, Name name, int type) {
        this.env = env;
        this.local = local;
        this.server = server;
        question = new Message(env.random().nextInt(1 << 16));
        question.getHeader().setFlag(Flags.RD);
        question.addRecord(org.xbill.DNS.Record.newRecord(name, type, DClass.IN), Section.QUESTION);
        question.addRecord(new OPTRecord(LARGEST_DATAGRAM, 0, 0), Section.ADDITIONAL);
    }

    Step<Message> ask(Duration limit) {
        Network.UdpSocket socket = bind(BIND_ATTEMPTS);
        socket.send(server, Octets.wrap(question.toWire()));
        return env.within(limit, "the DNS server at " + server + " does not answer", answer)
                .always(socket::close);
    }

    private Network.UdpSocket bind(int attempts) {
        try {
            return env.network().bindUdp(local.port(FIRST_PORT + env.random().nextInt(PORTS)), this::arrived);
        } catch (UnavailableException taken) {
            if (attempts == 1) {
                throw new Failure(String.valueOf(taken.getMessage()));
            }
            return bind(attempts - 1);
        }
    }

    private void arrived(Endpoint from, Octets datagram) {
        Message message = from.equals(server) && !truncated ? read(datagram) : null;
        if (message != null && message.getHeader().getFlag(Flags.TC)) {
            truncated = true;
            env.network().connectTcp(local, server, this);
        } else if (message != null) {
            answer.succeed(message);
        }
    }

    @Override
    public void opened(Network.TcpConnection connection) {
        Octets wire = Octets.wrap(question.toWire());
        connection.send(new OctetWriter().u16(wire.length()).octets(wire).toOctets());
        answer.always(connection::close);
    }

    @Override
    public void received(Octets data) {
        stream = stream.concat(data);
        if (stream.length() >= 2 && stream.length() - 2 >= stream.reader().u16()) {
            Message message = read(stream.slice(2, 2 + stream.reader().u16()));
            if (message != null) {
                answer.succeed(message);
            }
            closed("its answer is faulty");
        }
    }

    @Override
    public void closed(String reason) {
        answer.fail(new Failure("the DNS server at " + server + " gives no answer over TCP: " + reason));
    }

    /** Null unless it is the answer to this question. */
    private @Nullable Message read(Octets wire) {
        try {
            Message message = new Message(wire.toArray());
            return message.getHeader().getID() == question.getHeader().getID()
                            && message.getHeader().getFlag(Flags.QR)
                            && question.getQuestion().equals(message.getQuestion())
                    ? message
                    : null;
        } catch (IOException | IllegalArgumentException faulty) {
            return null;
        }
    }
}
