package pecan.stress.fuzz;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.zip.CRC32C;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpEndpoint;
import pecan.protocols.sctp.SctpHost;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.virtual.VirtualWorld;

/**
 * Plays a peer and the user of a listening SCTP endpoint. It supplies the checksums, tags and cookies that a fuzzer
 * could not guess. Our endpoint must send only whole packets, and leave no timer or association when it is closed.
 */
final class SctpPeer implements SctpHost, SctpListener {
    private static final int PORT = 36412;
    private static final Endpoint CARRIER = Ipv4Address.parse("192.0.2.1").port(9899);
    private static final int HEADER = 12;
    private static final int CHECKSUM = 8;
    private static final int INIT = 1;
    private static final int INIT_ACK = 2;
    private static final int COOKIE_ECHO = 10;
    private static final int STATE_COOKIE = 7;
    private static final int OFFER_LENGTH = 16;

    /** Ours is always this, so that an input can acknowledge our data, and TSNs soon wrap. */
    private static final int INITIAL_TSN = -2;

    private static final int CHUNKS = 0;
    private static final int PACKET = 1;
    private static final int COOKIE = 2;
    private static final int WAIT = 3;
    private static final int SEND = 4;
    private static final int CONNECT = 5;
    private static final int SHUT_DOWN = 6;
    private static final int KINDS = 7;

    /** An input may make us do this much on the peer's or the user's behalf, and no more. */
    private static final int MOST_MOVES = 64;

    private final VirtualWorld world = new VirtualWorld(1);
    private final SplittableRandom source = new SplittableRandom(1);
    private final SctpEndpoint endpoint = new SctpEndpoint(PORT, SctpSettings.DEFAULT, this);
    private final Set<Object> timers = new HashSet<>();
    private final Set<SctpAssociation> up = new LinkedHashSet<>();
    private int tag;
    private Octets cookie = Octets.EMPTY;

    private SctpPeer() {}

    static List<Parser> parsers() {
        return List.of(new Parser("sctp", input -> new SctpPeer().play(input), SctpPeer::samples));
    }

    private static List<Octets> samples() {
        String offer = "00000007" + "00010000" + "0004" + "0004" + "00000001";
        Move init = chunks("01000020" + offer + "c0000004" + "00050008c0000201");
        Move echo = new Move(COOKIE, Octets.EMPTY);
        Move whole = chunks("00030014" + "00000001" + "00000000" + "00000012" + "01020304");
        Move first = chunks("00020014" + "00000002" + "00010000" + "00000012" + "01020304");
        Move last = chunks("00010014" + "00000003" + "00010000" + "00000012" + "05060708");
        Move send = new Move(SEND, Octets.of(0x20, 0));
        Move gap = chunks("03000014" + "fffffffe" + "00010000" + "0001" + "0000" + "00020003");
        Move wait = new Move(WAIT, Octets.of(0x30, 0));
        Move connect = new Move(CONNECT, Octets.EMPTY);
        Move initAck = chunks("0200001c" + offer + "0007000801020304");
        return List.of(
                Move.encode(init, echo, whole, last, first, wait, chunks("0400000c0001000801020304")),
                Move.encode(init, echo, send, gap, gap, gap, wait, chunks("0700000800000004"), chunks("0e000004")),
                Move.encode(init, echo, new Move(SHUT_DOWN, Octets.EMPTY), whole, chunks("08000004")),
                Move.encode(init, echo, chunks("01000014" + "00000008" + offer.substring(8)), echo, chunks("06000004")),
                Move.encode(connect, initAck, chunks("0900000c0003000800000001"), initAck, chunks("0b000004"), send),
                Move.encode(connect, init, echo, wait, wait, chunks("c1000004")),
                Move.encode(new Move(PACKET, Octets.parse("8e3c8e3c" + "00000001" + "00000000" + "08000004"))));
    }

    private static Move chunks(String hex) {
        return new Move(CHUNKS, Octets.parse(hex));
    }

    private Object play(Octets input) {
        endpoint.listen(this);
        Move.listIn(input).stream().limit(MOST_MOVES).forEach(this::make);
        endpoint.close();
        if (!timers.isEmpty() || !up.isEmpty() || !endpoint.associations().isEmpty()) {
            throw new AssertionError("a closed endpoint has " + timers.size() + " timers, and " + up);
        }
        return this;
    }

    private void make(Move move) {
        Octets data = move.data();
        switch (move.kind() % KINDS) {
            case CHUNKS -> receive(!data.isEmpty() && data.get(0) == INIT ? 0 : tag, data);
            case PACKET -> endpoint.receive(CARRIER, data.length() < HEADER ? data : withChecksum(data));
            case COOKIE -> {
                OctetWriter echo = new OctetWriter().u8(COOKIE_ECHO).u8(0).u16(4 + cookie.length());
                receive(tag, echo.octets(cookie).octets(data).toOctets());
            }
            case WAIT -> world.runFor(ofMillis(move.number()));
            case SEND ->
                List.copyOf(up).forEach(association -> association.send(0, 0, Octets.zeros(1 + move.number())));
            case CONNECT -> {
                if (endpoint.associations().isEmpty()) {
                    endpoint.connect(CARRIER, PORT, this);
                }
            }
            default -> endpoint.associations().forEach(SctpAssociation::shutdown);
        }
    }

    private void receive(int packetTag, Octets chunks) {
        OctetWriter packet =
                new OctetWriter().u16(PORT).u16(PORT).i32(packetTag).i32(0);
        endpoint.receive(CARRIER, withChecksum(packet.octets(chunks).toOctets()));
    }

    private static Octets withChecksum(Octets packet) {
        OctetWriter out = new OctetWriter().octets(packet).set(CHECKSUM, 4, 0);
        CRC32C crc = new CRC32C();
        crc.update(out.toOctets().toArray());
        return out.set(CHECKSUM, 4, Integer.reverseBytes((int) crc.getValue())).toOctets();
    }

    @Override
    public void transmit(Endpoint carrier, Octets packet) {
        try {
            OctetReader in = packet.reader();
            in.skip(HEADER);
            while (in.hasMore()) {
                int type = in.peek();
                OctetReader value = nextValue(in);
                if (type == INIT || type == INIT_ACK) {
                    learn(value);
                }
            }
        } catch (MalformedException e) {
            throw new AssertionError("we have sent " + packet, e);
        }
    }

    private void learn(OctetReader offer) {
        tag = offer.part(OFFER_LENGTH).i32();
        if (offer.hasMore() && offer.u16() == STATE_COOKIE) {
            cookie = offer.octets(offer.u16() - 4);
        }
    }

    private static OctetReader nextValue(OctetReader chunks) {
        chunks.skip(2);
        int length = chunks.u16() - 4;
        OctetReader value = chunks.part(length);
        chunks.skip(-length & 3);
        return value;
    }

    @Override
    public long nanoTime() {
        return world.nanoTime();
    }

    @Override
    public SctpHost.Timer schedule(Duration delay, Runnable task) {
        Object timer = new Object();
        timers.add(timer);
        world.schedule(delay, () -> {
            if (timers.remove(timer)) {
                task.run();
            }
        });
        return () -> timers.remove(timer);
    }

    @Override
    public RandomGenerator random() {
        return new RandomGenerator() {
            @Override
            public long nextLong() {
                return source.nextLong();
            }

            @Override
            public int nextInt() {
                return INITIAL_TSN;
            }
        };
    }

    @Override
    public void up(SctpAssociation association) {
        if (!up.add(association)) {
            throw new AssertionError(association + " has come up twice");
        }
    }

    /** Answers, as a node would. */
    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets message) {
        if (!up.contains(association)) {
            throw new AssertionError(association + " delivers while it is not up");
        }
        association.send(0, ppid, message);
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        up.remove(association);
    }
}
