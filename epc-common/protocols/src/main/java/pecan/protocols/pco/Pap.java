package pecan.protocols.pco;

import static pecan.protocols.pco.PppPacket.behindLength;
import static pecan.protocols.pco.PppPacket.octets;
import static pecan.protocols.pco.PppPacket.text;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.security.Key;

/** A packet of the Password Authentication Protocol, RFC 1334 §2.2. */
public sealed interface Pap {
    /** Pairs an answer with its request. */
    int identifier();

    record Request(int identifier, String user, Key password) implements Pap {
        public Request(int identifier, String user, String password) {
            this(identifier, user, new Key(octets(password)));
        }

        public boolean hasPassword(String expected) {
            return password.equals(new Key(octets(expected)));
        }
    }

    record Ack(int identifier, String message) implements Pap {}

    record Nak(int identifier, String message) implements Pap {}

    default PcoContainer container() {
        PppPacket packet = switch (this) {
            case Request(int id, String user, Key password) ->
                new PppPacket(1, id, behindLength(octets(user)).concat(behindLength(password.octets())));
            case Ack(int id, String message) -> new PppPacket(2, id, behindLength(octets(message)));
            case Nak(int id, String message) -> new PppPacket(3, id, behindLength(octets(message)));
        };
        return packet.container(PcoContainer.PAP);
    }

    static Pap read(OctetReader contents) {
        PppPacket packet = PppPacket.read(contents);
        OctetReader in = packet.data().reader();
        // Some gateways leave out even the length of an empty message.
        String first = in.hasMore() ? text(in.octets(in.u8())) : "";
        return switch (packet.code()) {
            case 1 -> new Request(packet.identifier(), first, new Key(in.octets(in.u8())));
            case 2 -> new Ack(packet.identifier(), first);
            case 3 -> new Nak(packet.identifier(), first);
            default -> throw packet.unknownCode();
        };
    }
}
