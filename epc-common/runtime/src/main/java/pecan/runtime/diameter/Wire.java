package pecan.runtime.diameter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Framer;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Transport;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.tls.TlsStream;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A connection's transport, in whole messages. Under TLS a capture gets a deciphered copy of each. */
final class Wire {
    private static final String DISSECTOR = "diameter";

    private final Environment env;
    private final Transport transport;
    private final Framer framer = new Framer();
    private Network.@Nullable TcpConnection stream;
    private boolean closed;

    Wire(Environment env, Transport transport) {
        this.env = env;
        this.transport = transport;
    }

    Transport transport() {
        return transport;
    }

    void open(Network.TcpConnection connection) {
        stream = connection;
    }

    Endpoint remote() {
        return requireNonNull(stream).remote();
    }

    /** False if the peer's certificate says that it is someone else. */
    boolean mayBe(String host) {
        return !(stream instanceof TlsStream tls) || tls.certifies(host);
    }

    /** The messages that this data completes. After a {@link DiameterException} the stream is useless. */
    List<Octets> receive(Octets data) {
        List<Octets> messages = framer.add(data);
        if (stream instanceof TlsStream tls) {
            messages.forEach(message -> env.tap()
                    .exportReceived(
                            DISSECTOR, tls.remote().address(), tls.local().address(), message));
        }
        return messages;
    }

    DiameterPdu read(Octets message) {
        env.tap().traces().received(Signal.Protocol.DIAMETER, remote().address(), message);
        DiameterPdu pdu = DiameterPdu.decode(message);
        env.tap()
                .heard(
                        remote().address(),
                        env.name(),
                        Signal.Protocol.DIAMETER,
                        () -> List.of(pdu.name()),
                        pdu.isError() ? pdu.result().orElse(null) : null,
                        () -> message);
        return pdu;
    }

    void send(DiameterPdu pdu) {
        Network.TcpConnection to = stream;
        if (to == null || closed) {
            return;
        }
        Result refusal = pdu.isRequest()
                ? null
                : pdu.result().filter(result -> !result.isSuccess()).orElse(null);
        env.tap()
                .send(
                        env.name(),
                        to.remote().address().toString(),
                        Signal.Protocol.DIAMETER,
                        List.of(pdu.name()),
                        refusal,
                        pdu::encode,
                        () -> {
                            Octets message = pdu.encode();
                            env.tap()
                                    .traces()
                                    .sent(Signal.Protocol.DIAMETER, to.remote().address(), message);
                            to.send(message);
                            if (transport == Transport.TLS) {
                                env.tap()
                                        .export(
                                                DISSECTOR,
                                                to.local().address(),
                                                to.remote().address(),
                                                message);
                            }
                        });
    }

    void close() {
        closed = true;
        if (stream != null) {
            stream.close();
        }
    }
}
