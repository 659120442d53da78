package pecan.protocols.sctp;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The chunks of §3.3. On the wire each is a {@link Tlv} whose type is the chunk's type and flags. */
sealed interface Chunk {
    record Data(int flags, int tsn, int stream, int ssn, int ppid, Octets payload) implements Chunk {
        static final int HEADER = 16;
        static final int ENDING = 1;
        static final int BEGINNING = 2;
        static final int UNORDERED = 4;
        static final int IMMEDIATE_SACK = 8;

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    record Init(Offer offer, List<Tlv> parameters) implements Chunk {}

    record InitAck(Offer offer, List<Tlv> parameters) implements Chunk {}

    record Sack(int cumulativeTsn, long window, List<GapAck> gapAcks, List<Integer> duplicates) implements Chunk {}

    /** A run of TSNs that have arrived, as offsets from the cumulative one. */
    record GapAck(int start, int end) {}

    record Heartbeat(Octets info) implements Chunk {}

    record HeartbeatAck(Octets info) implements Chunk {}

    /** Reflected (the T bit) means that the packet bears its sender's own tag, for want of the receiver's. */
    record Abort(boolean reflected, List<Tlv> causes) implements Chunk {}

    record Shutdown(int cumulativeTsn) implements Chunk {}

    record ShutdownAck() implements Chunk {}

    record OperationError(List<Tlv> causes) implements Chunk {
        OperationError(Tlv cause) {
            this(List.of(cause));
        }
    }

    record CookieEcho(Octets cookie) implements Chunk {}

    record CookieAck() implements Chunk {}

    record ShutdownComplete(boolean reflected) implements Chunk {}

    record Unknown(Tlv tlv) implements Chunk {}

    static Chunk read(OctetReader packet) {
        Tlv tlv = Tlv.read(packet);
        int flags = tlv.type() & 0xff;
        OctetReader in = tlv.value().reader();
        return switch (tlv.type() >> 8) {
            case 0 -> new Data(flags, in.i32(), in.u16(), in.u16(), in.i32(), in.rest());
            case 1 -> new Init(Offer.read(in), Tlv.readAll(in));
            case 2 -> new InitAck(Offer.read(in), Tlv.readAll(in));
            case 3 -> readSack(in);
            case 4 -> new Heartbeat(tlv.value());
            case 5 -> new HeartbeatAck(tlv.value());
            case 6 -> new Abort((flags & 1) != 0, Tlv.readAll(in));
            case 7 -> new Shutdown(in.i32());
            case 8 -> new ShutdownAck();
            case 9 -> new OperationError(Tlv.readAll(in));
            case 10 -> new CookieEcho(tlv.value());
            case 11 -> new CookieAck();
            case 14 -> new ShutdownComplete((flags & 1) != 0);
            default -> new Unknown(tlv);
        };
    }

    default Tlv toTlv() {
        return switch (this) {
            case Data data -> tlv(0, data.flags, encodeData(data));
            case Init init -> tlv(1, 0, encodeOffer(init.offer, init.parameters));
            case InitAck ack -> tlv(2, 0, encodeOffer(ack.offer, ack.parameters));
            case Sack sack -> tlv(3, 0, encodeSack(sack));
            case Heartbeat heartbeat -> tlv(4, 0, heartbeat.info);
            case HeartbeatAck ack -> tlv(5, 0, ack.info);
            case Abort abort -> tlv(6, abort.reflected ? 1 : 0, Tlv.encodeAll(abort.causes));
            case Shutdown shutdown ->
                tlv(7, 0, new OctetWriter().i32(shutdown.cumulativeTsn).toOctets());
            case ShutdownAck _ -> tlv(8, 0, Octets.EMPTY);
            case OperationError error -> tlv(9, 0, Tlv.encodeAll(error.causes));
            case CookieEcho echo -> tlv(10, 0, echo.cookie);
            case CookieAck _ -> tlv(11, 0, Octets.EMPTY);
            case ShutdownComplete complete -> tlv(14, complete.reflected ? 1 : 0, Octets.EMPTY);
            case Unknown unknown -> unknown.tlv;
        };
    }

    private static Tlv tlv(int type, int flags, Octets value) {
        return new Tlv(type << 8 | flags, value);
    }

    private static Octets encodeData(Data data) {
        return new OctetWriter()
                .i32(data.tsn)
                .u16(data.stream)
                .u16(data.ssn)
                .i32(data.ppid)
                .octets(data.payload)
                .toOctets();
    }

    private static Octets encodeOffer(Offer offer, List<Tlv> parameters) {
        return offer.write(new OctetWriter()).octets(Tlv.encodeAll(parameters)).toOctets();
    }

    private static Sack readSack(OctetReader in) {
        int cumulativeTsn = in.i32();
        long window = in.unsigned(4);
        int gapAckCount = in.u16();
        int duplicateCount = in.u16();
        List<GapAck> gapAcks = new ArrayList<>();
        while (gapAcks.size() < gapAckCount) {
            gapAcks.add(new GapAck(in.u16(), in.u16()));
        }
        List<Integer> duplicates = new ArrayList<>();
        while (duplicates.size() < duplicateCount) {
            duplicates.add(in.i32());
        }
        return new Sack(cumulativeTsn, window, gapAcks, duplicates);
    }

    private static Octets encodeSack(Sack sack) {
        OctetWriter out = new OctetWriter().i32(sack.cumulativeTsn).unsigned(4, sack.window);
        out.u16(sack.gapAcks.size()).u16(sack.duplicates.size());
        for (GapAck gapAck : sack.gapAcks) {
            out.u16(gapAck.start).u16(gapAck.end);
        }
        for (int tsn : sack.duplicates) {
            out.i32(tsn);
        }
        return out.toOctets();
    }
}
