package pecan.protocols.pco;

import static pecan.protocols.pco.PppPacket.behindLength;
import static pecan.protocols.pco.PppPacket.octets;
import static pecan.protocols.pco.PppPacket.text;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** A packet of the Challenge Handshake Authentication Protocol with MD5, RFC 1994 §4. */
public sealed interface Chap {
    /** Pairs a challenge, its response and the verdict. */
    int identifier();

    record Challenge(int identifier, Octets value, String name) implements Chap {
        public Response respond(String user, String password) {
            try {
                Octets input = Octets.of(identifier).concat(octets(password)).concat(value);
                byte[] hash = MessageDigest.getInstance("MD5").digest(input.toArray());
                return new Response(identifier, new Key(Octets.wrap(hash)), user);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("this JDK has no MD5", e);
            }
        }
    }

    /** The value is a secret, since guesses at the password can be tried against it. */
    record Response(int identifier, Key value, String user) implements Chap {
        public boolean proves(Challenge challenge, String password) {
            return equals(challenge.respond(user, password));
        }
    }

    record Success(int identifier, String message) implements Chap {}

    record Failure(int identifier, String message) implements Chap {}

    default PcoContainer container() {
        PppPacket packet = switch (this) {
            case Challenge(int id, Octets value, String name) ->
                new PppPacket(1, id, behindLength(value).concat(octets(name)));
            case Response(int id, Key value, String user) ->
                new PppPacket(2, id, behindLength(value.octets()).concat(octets(user)));
            case Success(int id, String message) -> new PppPacket(3, id, octets(message));
            case Failure(int id, String message) -> new PppPacket(4, id, octets(message));
        };
        return packet.container(PcoContainer.CHAP);
    }

    static Chap read(OctetReader contents) {
        PppPacket packet = PppPacket.read(contents);
        OctetReader in = packet.data().reader();
        return switch (packet.code()) {
            case 1 -> new Challenge(packet.identifier(), in.octets(in.u8()), text(in.rest()));
            case 2 -> new Response(packet.identifier(), new Key(in.octets(in.u8())), text(in.rest()));
            case 3 -> new Success(packet.identifier(), text(in.rest()));
            case 4 -> new Failure(packet.identifier(), text(in.rest()));
            default -> throw packet.unknownCode();
        };
    }
}
