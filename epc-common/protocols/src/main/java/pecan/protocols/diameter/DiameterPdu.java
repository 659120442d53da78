package pecan.protocols.diameter;

import static pecan.protocols.diameter.BaseAvps.DESTINATION_HOST;
import static pecan.protocols.diameter.BaseAvps.DESTINATION_REALM;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_HOST;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_REALM;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.BaseAvps.SESSION_ID;
import static pecan.protocols.diameter.Field.optional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Any Diameter message, as its header (RFC 6733 §3) and its AVPs. It encodes to the octets that it was read from. */
public record DiameterPdu(int flags, int command, int applicationId, int hopByHop, int endToEnd, List<Avp> avps) {
    public static final int PORT = 3868;

    public static final int REQUEST = 0x80;
    public static final int PROXIABLE = 0x40;
    public static final int ERROR = 0x20;
    public static final int RETRANSMITTED = 0x10;

    /** How many octets {@link #frameLength} needs. */
    public static final int LENGTH_PREFIX = 4;

    private static final int VERSION = 1;
    private static final int HEADER_LENGTH = 20;
    /** Far above any real message; it bounds what a peer can make a connection buffer. */
    private static final int LONGEST = 1 << 20;

    public DiameterPdu {
        avps = List.copyOf(avps);
    }

    /**
     * The length of the whole message that starts with these octets. After a {@link DiameterException} the stream has
     * lost its framing, and the connection must be closed.
     */
    public static int frameLength(Octets start) {
        if (start.length() < LENGTH_PREFIX) {
            throw new DiameterException(Result.INVALID_MESSAGE_LENGTH, "a message of " + start.length() + " octets");
        }
        OctetReader in = start.reader();
        int version = in.u8();
        int length = in.u24();
        if (version != VERSION) {
            throw new DiameterException(Result.UNSUPPORTED_VERSION, "Diameter version " + version);
        }
        if (length < HEADER_LENGTH || length > LONGEST || length % 4 != 0) {
            throw new DiameterException(Result.INVALID_MESSAGE_LENGTH, "a message claims " + length + " octets");
        }
        return length;
    }

    /** Reads one whole message, or throws {@link DiameterException}. */
    public static DiameterPdu decode(Octets message) {
        int length = frameLength(message);
        if (length != message.length()) {
            throw new DiameterException(
                    Result.INVALID_MESSAGE_LENGTH, "a message claims " + length + " octets of " + message.length());
        }
        OctetReader in = message.reader();
        in.skip(LENGTH_PREFIX);
        DiameterPdu header = new DiameterPdu(in.u8(), in.u24(), in.i32(), in.i32(), in.i32(), List.of());
        List<Avp> avps = new ArrayList<>();
        try {
            Avp.readAll(in, avps);
        } catch (DiameterException e) {
            throw e.after(header.with(header.flags, avps));
        }
        return header.with(header.flags, avps);
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter().u8(VERSION).u24(0).u8(flags).u24(command);
        Avp.writeAll(avps, out.i32(applicationId).i32(hopByHop).i32(endToEnd));
        return out.set(1, 3, out.length()).toOctets();
    }

    /** Such as UpdateLocationRequest, or Command999Request for a command that an EPC does not use. */
    public String name() {
        return name(command, isRequest());
    }

    static String name(int command, boolean isRequest) {
        String procedure = switch (command) {
            case 257 -> "CapabilitiesExchange";
            case 258 -> "ReAuth";
            case 265 -> "Aa";
            case 271 -> "Accounting";
            case 272 -> "CreditControl";
            case 274 -> "AbortSession";
            case 275 -> "SessionTermination";
            case 280 -> "DeviceWatchdog";
            case 282 -> "DisconnectPeer";
            case 300 -> "UserAuthorization";
            case 301 -> "ServerAssignment";
            case 302 -> "LocationInfo";
            case 303 -> "MultimediaAuth";
            case 316 -> "UpdateLocation";
            case 317 -> "CancelLocation";
            case 318 -> "AuthenticationInformation";
            case 319 -> "InsertSubscriberData";
            case 320 -> "DeleteSubscriberData";
            case 321 -> "PurgeUe";
            case 322 -> "Reset";
            case 323 -> "Notify";
            case 324 -> "MeIdentityCheck";
            default -> "Command" + command;
        };
        return procedure + (isRequest ? "Request" : "Answer");
    }

    public boolean isRequest() {
        return (flags & REQUEST) != 0;
    }

    public boolean isProxiable() {
        return (flags & PROXIABLE) != 0;
    }

    public boolean isError() {
        return (flags & ERROR) != 0;
    }

    public Optional<String> sessionId() {
        return find(optional(SESSION_ID));
    }

    public Optional<String> originHost() {
        return find(optional(ORIGIN_HOST));
    }

    public Optional<String> originRealm() {
        return find(optional(ORIGIN_REALM));
    }

    public Optional<String> destinationHost() {
        return find(optional(DESTINATION_HOST));
    }

    public Optional<String> destinationRealm() {
        return find(optional(DESTINATION_REALM));
    }

    public Optional<Integer> originStateId() {
        return find(optional(BaseAvps.ORIGIN_STATE_ID));
    }

    public Optional<String> userName() {
        return find(optional(BaseAvps.USER_NAME));
    }

    /** An answer's Result-Code or Experimental-Result, unless that is absent or unreadable. */
    public Optional<Result> result() {
        return find(RESULT);
    }

    private <T> Optional<T> find(Field<T> field) {
        try {
            return Optional.ofNullable(field.read(avps));
        } catch (DiameterException unreadable) {
            return Optional.empty();
        }
    }

    public DiameterPdu withHopByHop(int id) {
        return new DiameterPdu(flags, command, applicationId, id, endToEnd, avps);
    }

    /** With the T flag: this request may have arrived before. */
    public DiameterPdu repeated() {
        return with(flags | RETRANSMITTED, avps);
    }

    /** Another message of the same exchange. */
    DiameterPdu with(int otherFlags, List<Avp> otherAvps) {
        return new DiameterPdu(otherFlags, command, applicationId, hopByHop, endToEnd, otherAvps);
    }
}
