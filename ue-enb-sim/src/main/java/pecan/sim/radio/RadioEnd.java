package pecan.sim.radio;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.rrc.Channel;
import pecan.protocols.rrc.Rrc;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.security.Direction;
import pecan.runtime.capture.Signal;
import pecan.runtime.world.Environment;

/** One end of the link between a UE and a cell: RRC on SRB0 and SRB1, and the PDCP PDUs of data bearers. */
public final class RadioEnd {
    public interface Receiver {
        void signalling(RrcMessage message);

        void data(int drb, Octets pdu);

        /** The other end has gone, or a message has failed its integrity check (TS 36.331 §5.3.7.2). */
        void failed();
    }

    private final Environment env;
    private final Air air;
    private final Cell cell;
    private final String name;
    private final Ipv4Address address;
    private final PdcpEntity srb1;
    private @Nullable RadioEnd peer;
    private @Nullable Receiver receiver;
    private int crnti;
    private @Nullable HandoverKind madeBy;

    RadioEnd(Environment env, Air air, Cell cell, Direction sending, String name, Ipv4Address address) {
        this.air = air;
        this.env = env;
        this.cell = cell;
        this.name = name;
        this.address = address;
        srb1 = PdcpEntity.srb(1, sending);
    }

    static void join(RadioEnd one, RadioEnd other) {
        one.peer = other;
        other.peer = one;
    }

    public Cell cell() {
        return cell;
    }

    /** The UE's name in the cell, as the UE's end knows it. */
    public int crnti() {
        return crnti;
    }

    void setCrnti(int given) {
        crnti = given;
    }

    /** The kind of handover that made this link. */
    public HandoverKind madeBy() {
        return requireNonNull(madeBy);
    }

    public void setMadeBy(HandoverKind kind) {
        peer().madeBy = kind;
    }

    RadioEnd peer() {
        return requireNonNull(peer);
    }

    public boolean isJoinedTo(RadioEnd other) {
        return other.equals(peer);
    }

    public void listen(Receiver listener) {
        receiver = listener;
    }

    /** Stops listening. What this end has already sent still arrives. */
    public void close() {
        receiver = null;
    }

    /** Goes out of range, which the other end notices. */
    public void drop() {
        close();
        RadioEnd other = peer();
        env.schedule(air.delay(), () -> {
            if (other.receiver != null) {
                other.receiver.failed();
            }
        });
    }

    public void send(RrcMessage message) {
        RadioEnd to = peer();
        Channel channel = message.channel();
        Octets plain = Rrc.encode(message);
        Octets pdu = isDedicated(channel) ? srb1.send(plain) : plain;
        env.tap().send(name, to.name, Signal.Protocol.RRC, List.of(message.name()), null, () -> null, () -> {
            env.tap().export(channel.dissector(), address, to.address, plain);
            env.schedule(air.delay(), () -> to.receive(channel, pdu));
        });
    }

    public void sendData(int drb, Octets pdu) {
        RadioEnd to = peer();
        env.schedule(air.delay(), () -> {
            if (to.receiver != null) {
                to.receiver.data(drb, pdu);
            }
        });
    }

    /** Starts it all at once, as after a handover. */
    public void secure(AccessKeys keys) {
        startIntegrity(keys);
        startCiphering(keys);
        requireSecurity(keys);
    }

    public void startIntegrity(AccessKeys keys) {
        srb1.startIntegrity(keys.integrity(), keys.rrcIntegrity());
    }

    /** Checks the Security Mode Command or its answer, which come before security is required. */
    public boolean lastMessageVerifies() {
        return srb1.lastReceivedVerifies();
    }

    public void startCiphering(AccessKeys keys) {
        srb1.startCiphering(keys.ciphering(), keys.rrcCiphering());
    }

    /** Deciphers and verifies what is received from now on. */
    public void requireSecurity(AccessKeys keys) {
        srb1.startVerifying();
        srb1.startDeciphering(keys.ciphering(), keys.rrcCiphering());
    }

    private void receive(Channel channel, Octets pdu) {
        Receiver to = receiver;
        if (to == null) {
            return;
        }
        PdcpEntity.Received received = isDedicated(channel) ? srb1.receive(pdu) : new PdcpEntity.Delivered(0, pdu);
        if (received instanceof PdcpEntity.Delivered delivered) {
            read(channel, delivered.sdu()).ifPresentOrElse(to::signalling, to::failed);
        } else if (received == PdcpEntity.Discarded.INTEGRITY_FAILURE) {
            to.failed();
        }
    }

    /** An end whose Security Mode Command has failed gets the next message ciphered, and cannot read it. */
    private static Optional<RrcMessage> read(Channel channel, Octets sdu) {
        try {
            return Optional.of(Rrc.decode(channel, sdu));
        } catch (MalformedException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean isDedicated(Channel channel) {
        return channel == Channel.DL_DCCH || channel == Channel.UL_DCCH;
    }
}
