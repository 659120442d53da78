package pecan.runtime.tls;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Printable;
import pecan.runtime.world.Network;

/** TLS on one TCP connection. Its user hears of the connection once the handshake is done. */
public final class TlsStream implements Network.TcpHandler, Network.TcpConnection {
    private static final Integer DNS_NAME = 2;
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

    private final SSLEngine engine;
    private final Network.TcpHandler plain;
    private final Consumer<Runnable> deadline;
    private final ByteBuffer scratch;
    private Network.@Nullable TcpConnection tcp;
    private Octets unread = Octets.EMPTY;
    private @Nullable String failure;
    private boolean established;

    /** @param deadline runs a task when the handshake's time is up */
    TlsStream(SSLEngine engine, Network.TcpHandler plain, Consumer<Runnable> deadline) {
        this.deadline = deadline;
        this.engine = engine;
        this.plain = plain;
        scratch = ByteBuffer.allocate(2 * engine.getSession().getPacketBufferSize());
    }

    /** Whether the peer's certificate has this host as a DNS name or, if it has none, as its common name. */
    public boolean certifies(String host) {
        try {
            X509Certificate certificate = (X509Certificate) engine.getSession().getPeerCertificates()[0];
            List<Object> names = new ArrayList<>();
            for (List<?> name : requireNonNullElse(certificate.getSubjectAlternativeNames(), List.<List<?>>of())) {
                if (DNS_NAME.equals(name.getFirst())) {
                    names.add(name.get(1));
                }
            }
            if (names.isEmpty()) {
                new LdapName(certificate.getSubjectX500Principal().getName())
                        .getRdns().stream()
                                .filter(part -> part.getType().equalsIgnoreCase("CN"))
                                .forEach(part -> names.add(part.getValue()));
            }
            return names.stream().anyMatch(name -> host.equalsIgnoreCase(name.toString()));
        } catch (SSLException | CertificateException | InvalidNameException e) {
            return false;
        }
    }

    @Override
    public void opened(Network.TcpConnection connection) {
        tcp = connection;
        deadline.accept(() -> {
            if (!established) {
                connection.close();
            }
        });
        try {
            engine.beginHandshake();
            answerHandshake();
        } catch (SSLException e) {
            fail(e);
        }
    }

    @Override
    public void received(Octets data) {
        ByteBuffer records = ByteBuffer.wrap(unread.concat(data).toArray());
        try {
            while (records.hasRemaining() && failure == null) {
                SSLEngineResult result = engine.unwrap(records, scratch.clear());
                Octets content = produced();
                answerHandshake();
                if (!content.isEmpty()) {
                    plain.received(content);
                }
                if (result.getStatus() == Status.CLOSED) {
                    failure = "closed by the peer";
                    close();
                } else if (result.getStatus() != Status.OK) {
                    break;
                }
            }
        } catch (SSLException e) {
            fail(e);
        }
        unread = failure != null
                ? Octets.EMPTY
                : Octets.wrap(Arrays.copyOfRange(records.array(), records.position(), records.limit()));
    }

    @Override
    public void closed(String reason) {
        plain.closed(requireNonNullElse(failure, reason));
    }

    @Override
    public Endpoint local() {
        return requireNonNull(tcp).local();
    }

    @Override
    public Endpoint remote() {
        return requireNonNull(tcp).remote();
    }

    @Override
    public void send(Octets data) {
        ByteBuffer content = ByteBuffer.wrap(data.toArray());
        try {
            while (content.hasRemaining() && !engine.isOutboundDone()) {
                wrap(content);
            }
        } catch (SSLException e) {
            fail(e);
        }
    }

    @Override
    public void close() {
        engine.closeOutbound();
        try {
            wrap(NOTHING);
        } catch (SSLException noFarewell) {
            // The connection ends without its alert.
        }
        requireNonNull(tcp).close();
    }

    private void answerHandshake() throws SSLException {
        while (true) {
            HandshakeStatus status = engine.getHandshakeStatus();
            if (status == HandshakeStatus.NEED_TASK) {
                engine.getDelegatedTask().run();
            } else if (status != HandshakeStatus.NEED_WRAP || !wrap(NOTHING)) {
                if (status == HandshakeStatus.NOT_HANDSHAKING && !established && !engine.isOutboundDone()) {
                    established = true;
                    plain.opened(this);
                }
                return;
            }
        }
    }

    /** Says whether the engine can go on. */
    private boolean wrap(ByteBuffer content) throws SSLException {
        SSLEngineResult result = engine.wrap(content, scratch.clear());
        if (result.bytesProduced() > 0) {
            requireNonNull(tcp).send(produced());
        }
        return result.getStatus() == Status.OK;
    }

    private Octets produced() {
        return Octets.wrap(Arrays.copyOf(scratch.array(), scratch.position()));
    }

    private void fail(SSLException error) {
        failure = "TLS failed: " + Printable.of(String.valueOf(error.getMessage()));
        close();
    }
}
