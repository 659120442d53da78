package pecan.sim.traffic;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.random.RandomGenerator;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** What a simulated TCP connection looks like: how it opens, and how it frames its data. */
public enum Application {
    BITTORRENT(6881),
    TLS(443),
    HTTP(80);

    private static final int PIECE = 7;
    private static final int HANDSHAKE = 22;
    private static final int APPLICATION_DATA = 23;
    private static final int TLS_1_2 = 0x0303;
    private static final int AES_128_GCM = 0xc02f;

    private final int port;

    Application(int port) {
        this.port = port;
    }

    public int port() {
        return port;
    }

    /** The client's first message. */
    Octets greeting(String host, RandomGenerator random) {
        return switch (this) {
            // BEP 3: the protocol's name, eight reserved octets, the torrent's hash and the peer's id.
            case BITTORRENT ->
                ascii("\u0013BitTorrent protocol").concat(Octets.zeros(8)).concat(Octets.random(random, 40));
            case TLS -> clientHello(ascii(host), random);
            case HTTP -> ascii("GET / HTTP/1.1\r\nHost: " + host + "\r\n\r\n");
        };
    }

    /** What comes before so many octets of data. */
    Octets frame(int length) {
        return switch (this) {
            case BITTORRENT ->
                new OctetWriter().i32(9 + length).u8(PIECE).i32(0).i32(0).toOctets();
            case TLS ->
                new OctetWriter().u8(APPLICATION_DATA).u16(TLS_1_2).u16(length).toOctets();
            case HTTP -> Octets.EMPTY;
        };
    }

    /** RFC 5246 §7.4.1.2, with one cipher suite, and a server name as its one extension. */
    private static Octets clientHello(Octets name, RandomGenerator random) {
        OctetWriter hello =
                new OctetWriter().u16(TLS_1_2).octets(Octets.random(random, 32)).u8(0);
        hello.u16(2).u16(AES_128_GCM).u8(1).u8(0);
        hello.u16(name.length() + 9).u16(0).u16(name.length() + 5).u16(name.length() + 3);
        hello.u8(0).u16(name.length()).octets(name);
        OctetWriter record = new OctetWriter().u8(HANDSHAKE).u16(TLS_1_2).u16(hello.length() + 4);
        return record.u8(1).u24(hello.length()).octets(hello.toOctets()).toOctets();
    }

    static Octets ascii(String text) {
        return Octets.wrap(text.getBytes(US_ASCII));
    }
}
