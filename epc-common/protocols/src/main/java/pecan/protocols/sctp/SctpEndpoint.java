package pecan.protocols.sctp;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Association.State;
import pecan.protocols.sctp.Chunk.Abort;
import pecan.protocols.sctp.Chunk.CookieAck;
import pecan.protocols.sctp.Chunk.CookieEcho;
import pecan.protocols.sctp.Chunk.Init;
import pecan.protocols.sctp.Chunk.InitAck;
import pecan.protocols.sctp.Chunk.OperationError;
import pecan.protocols.sctp.Chunk.ShutdownAck;
import pecan.protocols.sctp.Chunk.ShutdownComplete;
import pecan.protocols.security.Key;

/** One SCTP port: it finds each packet's association, and answers the packets that have none yet (§5, §8.4). */
public final class SctpEndpoint {
    private static final int COOKIE_KEY_LENGTH = 32;

    private final int localPort;
    private final SctpSettings settings;
    private final SctpHost host;
    private final Key cookieKey;
    private final Map<Endpoint, Association> associationsByPeer = new LinkedHashMap<>();
    private @Nullable SctpListener acceptor;

    public SctpEndpoint(int localPort, SctpSettings settings, SctpHost host) {
        this.localPort = requirePort(localPort);
        this.settings = settings;
        this.host = host;
        this.cookieKey = new Key(Octets.random(host.random(), COOKIE_KEY_LENGTH));
    }

    public int localPort() {
        return localPort;
    }

    /** Accepts associations from now on. */
    public void listen(SctpListener listener) {
        acceptor = listener;
    }

    /**
     * Starts an association with an SCTP port at the carrier's address. The listener hears how that goes.
     *
     * @throws IllegalStateException if there is one with that peer already, or no room for another
     */
    public Association connect(Endpoint carrier, int remotePort, SctpListener listener) {
        Endpoint peer = carrier.address().port(requirePort(remotePort));
        if (associationsByPeer.containsKey(peer) || isFull()) {
            throw new IllegalStateException("SCTP port " + localPort + " cannot take another association with " + peer);
        }
        Association association = add(listener, carrier, remotePort, Offer.fresh(settings, host.random()));
        association.initiate();
        return association;
    }

    /** Those that are up, connecting or shutting down, oldest first. */
    public List<Association> associations() {
        return List.copyOf(associationsByPeer.values());
    }

    /** Stops listening and aborts every association. */
    public void close() {
        acceptor = null;
        associations().forEach(Association::abort);
    }

    /** Takes whatever arrived from an IP address and UDP port. What is not a valid packet is dropped. */
    public void receive(Endpoint carrier, Octets octets) {
        Packet packet;
        try {
            packet = Packet.decode(octets);
        } catch (MalformedException _) {
            return;
        }
        // §8.5.1: an INIT travels alone with tag 0, and nothing else has that tag.
        boolean initiation = packet.contains(Init.class);
        if (packet.sourcePort() == 0
                || initiation != (packet.tag() == 0)
                || (initiation && packet.chunks().size() > 1)) {
            return;
        }
        boolean forUs = packet.destinationPort() == localPort;
        Endpoint peer = carrier.address().port(packet.sourcePort());
        Association existing = forUs ? associationsByPeer.get(peer) : null;
        Chunk first = packet.chunks().getFirst();
        if (first instanceof Init init) {
            answerInit(carrier, packet, init, existing);
        } else if (first instanceof CookieEcho echo && forUs) {
            Cookie.open(echo.cookie(), cookieKey, peer)
                    .filter(cookie -> cookie.ours().tag() == packet.tag())
                    .ifPresent(cookie -> answerCookie(carrier, packet, cookie, existing));
        } else if (existing == null || (existing.isConnecting() && packet.contains(ShutdownAck.class))) {
            answerOutOfTheBlue(carrier, packet);
        } else {
            existing.receive(carrier, packet);
        }
    }

    SctpHost host() {
        return host;
    }

    SctpSettings settings() {
        return settings;
    }

    void forget(Association association) {
        associationsByPeer.remove(association.peer(), association);
    }

    /** §5.1, §5.2.1 and §5.2.2. Anyone can send an INIT, so it changes nothing here. */
    private void answerInit(Endpoint carrier, Packet packet, Init init, @Nullable Association existing) {
        Offer theirs = init.offer();
        if (theirs.tag() == 0) {
            return;
        }
        Optional<Abort> refusal = theirs.objection(init.parameters())
                .map(cause -> new Abort(false, List.of(cause)))
                .or(() -> existing == null ? refusalOfNewPeer(packet) : Optional.empty());
        if (refusal.isPresent()) {
            host.transmit(carrier, packet.reply(theirs.tag(), refusal.get()));
            return;
        }
        if (existing != null && existing.state() == State.SHUTDOWN_ACK_SENT) {
            existing.repeatShutdownAck();
            return;
        }
        Offer ours =
                existing != null && existing.isConnecting() ? existing.ours() : Offer.fresh(settings, host.random());
        Cookie cookie = new Cookie(host.nanoTime(), ours, theirs, existing == null ? 0 : existing.tieTags());
        List<Tlv> parameters = new ArrayList<>();
        parameters.add(new Tlv(
                Tlv.STATE_COOKIE, cookie.seal(cookieKey, carrier.address().port(packet.sourcePort()))));
        for (Tlv unknown : Offer.unrecognized(init.parameters(), settings.packetSize() / 2)) {
            parameters.add(new Tlv(Tlv.UNRECOGNIZED_PARAMETER, unknown.encode()));
        }
        host.transmit(carrier, packet.reply(theirs.tag(), new InitAck(ours, parameters)));
    }

    /** §5.1.5 and the table in §5.2.4. */
    private void answerCookie(Endpoint carrier, Packet packet, Cookie cookie, @Nullable Association existing) {
        int peerTag = cookie.theirs().tag();
        boolean ourTagMatches =
                existing != null && existing.ours().tag() == cookie.ours().tag();
        boolean peerTagMatches = existing != null && existing.peerTag() == peerTag;
        Duration staleness = cookie.staleness(host.nanoTime());
        if (staleness.isPositive() && !(ourTagMatches && peerTagMatches)) {
            int micros = (int) Math.min(Integer.MAX_VALUE, staleness.toNanos() / 1000);
            host.transmit(carrier, packet.reply(peerTag, new OperationError(Tlv.of(Tlv.STALE_COOKIE, micros))));
        } else if (existing == null) {
            refusalOfNewPeer(packet)
                    .ifPresentOrElse(
                            refusal -> host.transmit(carrier, packet.reply(peerTag, refusal)),
                            () -> accept(
                                    add(requireNonNull(acceptor), carrier, packet.sourcePort(), cookie.ours()),
                                    carrier,
                                    packet,
                                    cookie));
        } else if (ourTagMatches) {
            accept(existing, carrier, packet, cookie);
        } else if (!peerTagMatches && cookie.tieTags() != 0 && cookie.tieTags() == existing.tieTags()) {
            restart(existing, carrier, packet, cookie);
        }
    }

    /** §5.2.4 A. */
    private void restart(Association old, Endpoint carrier, Packet packet, Cookie cookie) {
        if (old.state() == State.SHUTDOWN_ACK_SENT) {
            old.repeatShutdownAck();
            Chunk error = new OperationError(Tlv.of(Tlv.COOKIE_WHILE_SHUTTING_DOWN));
            host.transmit(carrier, packet.reply(cookie.theirs().tag(), error));
            return;
        }
        forget(old);
        Association successor = add(old.listener(), carrier, packet.sourcePort(), cookie.ours());
        old.close(DownReason.PEER_RESTARTED);
        accept(successor, carrier, packet, cookie);
    }

    /** DATA may follow the cookie in the same packet. */
    private static void accept(Association association, Endpoint carrier, Packet packet, Cookie cookie) {
        association.acceptCookie(carrier, cookie.theirs());
        association.receive(carrier, packet);
    }

    /** §8.4. What ends or refuses something gets no answer, so that two endpoints cannot keep each other busy. */
    private void answerOutOfTheBlue(Endpoint carrier, Packet packet) {
        if (packet.contains(Abort.class)) {
            return;
        }
        if (packet.contains(ShutdownAck.class)) {
            host.transmit(carrier, packet.reply(packet.tag(), new ShutdownComplete(true)));
        } else if (!packet.contains(ShutdownComplete.class)
                && !packet.contains(CookieAck.class)
                && !packet.contains(OperationError.class)) {
            host.transmit(carrier, packet.reply(packet.tag(), new Abort(true, List.of())));
        }
    }

    private Optional<Abort> refusalOfNewPeer(Packet packet) {
        if (acceptor == null || packet.destinationPort() != localPort) {
            return Optional.of(new Abort(false, List.of()));
        }
        return isFull() ? Optional.of(new Abort(false, List.of(Tlv.of(Tlv.OUT_OF_RESOURCE)))) : Optional.empty();
    }

    private Association add(SctpListener listener, Endpoint carrier, int peerPort, Offer ours) {
        Association association = new Association(this, listener, carrier, peerPort, ours);
        associationsByPeer.put(association.peer(), association);
        return association;
    }

    private boolean isFull() {
        return associationsByPeer.size() >= settings.maxAssociations();
    }

    private static int requirePort(int port) {
        if (port < 1 || port > 0xffff) {
            throw new IllegalArgumentException("expected an SCTP port from 1 to 65535");
        }
        return port;
    }
}
