package pecan.protocols.gtpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * Any GTPv2-C message, as its header (TS 29.274 §5.1) and its IEs. It encodes to the octets that it was read from.
 *
 * @param flags the first octet's low three bits: MP and two spare ones
 * @param priority the header's last octet, whose high half is the message priority when MP is set
 * @param piggybacked the initial message that follows this one in its datagram (§5.5.1)
 */
public record GtpcPdu(
        int type,
        @Nullable Teid teid,
        int sequence,
        int flags,
        int priority,
        List<Ie> ies,
        @Nullable GtpcPdu piggybacked) {
    public static final int PORT = 2123;

    private static final int VERSION = 2;
    private static final int PIGGYBACKING = 0x10;
    private static final int HAS_TEID = 0x08;
    private static final int OTHER_FLAGS = 0x07;
    /** The octets at the start that the length field does not count. */
    private static final int UNCOUNTED = 4;

    public GtpcPdu {
        ies = List.copyOf(ies);
    }

    public GtpcPdu(int type, @Nullable Teid teid, int sequence, List<Ie> ies) {
        this(type, teid, sequence, 0, 0, ies, null);
    }

    /** Reads one datagram, or throws {@link GtpcException}. */
    public static GtpcPdu decode(Octets datagram) {
        return read(datagram.reader(), true);
    }

    private static GtpcPdu read(OctetReader in, boolean mayPiggyback) {
        int available = in.remaining();
        if (available < 8 || available < headerLength(in.peek())) {
            throw new GtpcException(Cause.INVALID_LENGTH, available + " octets are too few for a GTPv2 header");
        }
        int first = in.u8();
        int type = in.u8();
        int length = UNCOUNTED + in.u16();
        Teid teid = (first & HAS_TEID) != 0 ? new Teid(in.i32()) : null;
        int sequence = in.u24();
        int priority = in.u8();
        requireVersion(first >> 5, type, sequence);

        boolean followed = (first & PIGGYBACKING) != 0;
        if (length < headerLength(first) || (followed ? !mayPiggyback || length >= available : length != available)) {
            Cause cause = followed ? Cause.INVALID_OVERALL_LENGTH : Cause.INVALID_LENGTH;
            throw wrongLength(cause, type, sequence, "claims " + length + " octets of " + available);
        }
        List<Ie> ies;
        try {
            ies = Ie.readAll(in.part(length - headerLength(first)));
        } catch (MalformedException e) {
            throw wrongLength(Cause.INVALID_LENGTH, type, sequence, "has an IE that runs past its end");
        }
        return new GtpcPdu(type, teid, sequence, first & OTHER_FLAGS, priority, ies, followed ? read(in, false) : null);
    }

    private static int headerLength(int firstOctet) {
        return (firstOctet & HAS_TEID) != 0 ? 12 : 8;
    }

    /** §7.7.2: a later version is told which one we speak, unless it is telling us the same. GTPv1 gets no answer. */
    private static void requireVersion(int version, int type, int sequence) {
        if (version != VERSION) {
            int indication = MessageType.VERSION_NOT_SUPPORTED_INDICATION.code();
            GtpcPdu reply =
                    version > VERSION && type != indication ? new GtpcPdu(indication, null, sequence, List.of()) : null;
            throw new GtpcException(Cause.VERSION_NOT_SUPPORTED, "GTP version " + version, reply);
        }
    }

    /** §7.7.3: a request is rejected, except Echo, whose response has no cause. Anything else is dropped. */
    private static GtpcException wrongLength(Cause cause, int type, int sequence, String detail) {
        GtpcPdu header = new GtpcPdu(type, null, sequence, List.of());
        boolean rejected = header.isInitial() && header.expectsReply() && type != MessageType.ECHO_REQUEST.code();
        return new GtpcException(
                cause, header.name() + " " + detail, rejected ? header.rejection(cause, Teid.ZERO) : null);
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter();
        out.u8(VERSION << 5 | (piggybacked == null ? 0 : PIGGYBACKING) | (teid == null ? 0 : HAS_TEID) | flags);
        out.u8(type).u16(0);
        if (teid != null) {
            out.i32(teid.value());
        }
        Ie.writeAll(ies, out.u24(sequence).u8(priority));
        int length = out.length() - UNCOUNTED;
        if (length > 0xffff) {
            throw new IllegalArgumentException(name() + " of " + length + " octets is too long for GTPv2");
        }
        out.set(2, 2, length);
        return (piggybacked == null ? out : out.octets(piggybacked.encode())).toOctets();
    }

    /** Such as CreateSessionRequest, or GtpcMessage250 for a type that TS 29.274 does not have. */
    public String name() {
        return MessageType.of(type).map(MessageType::toString).orElseGet(() -> "GtpcMessage" + type);
    }

    /** See {@link MessageType#isInitial}. An unknown type is neither initial nor triggered, and is dropped (§7.7.4). */
    public boolean isInitial() {
        return MessageType.of(type).filter(MessageType::isInitial).isPresent();
    }

    public boolean isTriggered() {
        return MessageType.of(type).filter(MessageType::isTriggered).isPresent();
    }

    public boolean expectsReply() {
        return MessageType.of(type).flatMap(MessageType::reply).isPresent();
    }

    /** The Sender F-TEID for Control Plane, which even the rejection of a faulty request is addressed to (§5.5.2). */
    public Optional<Fteid> sender() {
        return Optional.ofNullable(IeTypes.F_TEID.find(ies, 0));
    }

    /** The sender's restart counter, in whichever message it comes. */
    public Optional<Integer> recovery() {
        return Optional.ofNullable(IeTypes.RECOVERY.find(ies, 0));
    }

    /** Adds the counter to the messages by which a peer can take over a session, and so first meet this node. */
    public GtpcPdu withRecovery(int counter) {
        if (type != MessageType.MODIFY_BEARER_REQUEST.code() && type != MessageType.MODIFY_BEARER_RESPONSE.code()) {
            return this;
        }
        List<Ie> more = new ArrayList<>(ies);
        more.add(IeTypes.RECOVERY.ie(0, counter));
        return new GtpcPdu(type, teid, sequence, flags, priority, more, piggybacked);
    }

    GtpcPdu rejection(Cause cause, Teid peer) {
        MessageType reply = MessageType.of(type)
                .flatMap(MessageType::reply)
                .orElseThrow(() -> new IllegalArgumentException("nothing answers " + name()));
        List<Ie> answer = new ArrayList<>(List.of(IeTypes.CAUSE.ie(0, cause)));
        if (reply == MessageType.BEARER_RESOURCE_FAILURE_INDICATION) {
            // §7.2.6: the MME needs these to answer the UE.
            for (IeType<?> repeated : List.of(IeTypes.EBI, IeTypes.PTI)) {
                Field.optional(repeated, 0).write(repeated.find(ies, 0), answer);
            }
        }
        return new GtpcPdu(reply.code(), reply.hasTeid() ? peer : null, sequence, answer);
    }
}
