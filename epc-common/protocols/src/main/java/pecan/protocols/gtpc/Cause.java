package pecan.protocols.gtpc;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/**
 * TS 29.274 §8.4. Compare with {@link #is}, which looks at the value alone.
 *
 * @param remote the CS flag: the cause arose beyond the node that sent it, as when an S-GW passes on a P-GW's
 */
public record Cause(int value, boolean remote, @Nullable OffendingIe offendingIe) {
    public static final Cause ERROR_INDICATION_RECEIVED = new Cause(6);
    public static final Cause REQUEST_ACCEPTED = new Cause(16);
    public static final Cause REQUEST_ACCEPTED_PARTIALLY = new Cause(17);
    public static final Cause NEW_PDN_TYPE_DUE_TO_NETWORK_PREFERENCE = new Cause(18);
    public static final Cause NEW_PDN_TYPE_DUE_TO_SINGLE_ADDRESS_BEARER_ONLY = new Cause(19);
    public static final Cause CONTEXT_NOT_FOUND = new Cause(64);
    public static final Cause VERSION_NOT_SUPPORTED = new Cause(66);
    public static final Cause INVALID_LENGTH = new Cause(67);
    public static final Cause SERVICE_NOT_SUPPORTED = new Cause(68);
    public static final Cause MANDATORY_IE_INCORRECT = new Cause(69);
    public static final Cause MANDATORY_IE_MISSING = new Cause(70);
    public static final Cause SYSTEM_FAILURE = new Cause(72);
    public static final Cause NO_RESOURCES_AVAILABLE = new Cause(73);
    public static final Cause SEMANTIC_ERROR_IN_PACKET_FILTER = new Cause(76);
    public static final Cause SYNTACTIC_ERROR_IN_PACKET_FILTER = new Cause(77);
    public static final Cause MISSING_OR_UNKNOWN_APN = new Cause(78);
    public static final Cause RELOCATION_FAILURE = new Cause(81);
    public static final Cause PREFERRED_PDN_TYPE_NOT_SUPPORTED = new Cause(83);
    public static final Cause ALL_DYNAMIC_ADDRESSES_ARE_OCCUPIED = new Cause(84);
    public static final Cause UE_NOT_RESPONDING = new Cause(87);
    public static final Cause UE_REFUSES = new Cause(88);
    public static final Cause SERVICE_DENIED = new Cause(89);
    public static final Cause UNABLE_TO_PAGE_UE = new Cause(90);
    public static final Cause USER_AUTHENTICATION_FAILED = new Cause(92);
    public static final Cause APN_ACCESS_DENIED = new Cause(93);
    public static final Cause REQUEST_REJECTED = new Cause(94);
    public static final Cause IMSI_NOT_KNOWN = new Cause(96);
    public static final Cause SEMANTIC_ERROR_IN_TAD = new Cause(97);
    public static final Cause SYNTACTIC_ERROR_IN_TAD = new Cause(98);
    public static final Cause REMOTE_PEER_NOT_RESPONDING = new Cause(100);
    public static final Cause CONDITIONAL_IE_MISSING = new Cause(103);
    public static final Cause INVALID_OVERALL_LENGTH = new Cause(105);
    public static final Cause INVALID_REPLY_FROM_REMOTE_PEER = new Cause(107);
    public static final Cause INVALID_PEER = new Cause(109);
    public static final Cause TEMPORARILY_REJECTED = new Cause(110);
    public static final Cause UE_NOT_AUTHORISED_BY_OCS = new Cause(125);

    private static final int FIRST_ACCEPTANCE = 16;
    private static final int FIRST_REJECTION = 64;
    private static final int CAUSE_SOURCE = 0x01;
    private static final int BEARER_CONTEXT_ERROR = 0x02;

    /** The IE that was missing or incorrect. */
    public record OffendingIe(int type, int instance, boolean inBearerContext) {
        @Override
        public String toString() {
            return "IE " + type + " instance " + instance + (inBearerContext ? " in a bearer context" : "");
        }
    }

    public Cause {
        if (value < 1 || value > 255) {
            throw new IllegalArgumentException("expected a cause from 1 to 255");
        }
    }

    public Cause(int value) {
        this(value, false, null);
    }

    public boolean isAccepted() {
        return value >= FIRST_ACCEPTANCE && value < FIRST_REJECTION;
    }

    public boolean is(Cause other) {
        return value == other.value;
    }

    /** This cause as a node passes it on. Only a rejection is marked as remote. */
    public Cause relayed() {
        return new Cause(value, value >= FIRST_REJECTION, offendingIe);
    }

    Cause at(OffendingIe ie) {
        return new Cause(value, remote, ie);
    }

    static Cause read(OctetReader in) {
        int value = in.u8();
        int flags = in.u8();
        OffendingIe offending = null;
        if (in.remaining() >= 4) {
            int type = in.u8();
            in.skip(2);
            offending = new OffendingIe(type, in.u8() & 0x0f, (flags & BEARER_CONTEXT_ERROR) != 0);
        }
        return new Cause(value, (flags & CAUSE_SOURCE) != 0, offending);
    }

    Octets encode() {
        int source = remote ? CAUSE_SOURCE : 0;
        if (offendingIe == null) {
            return Octets.of(value, source);
        }
        int place = offendingIe.inBearerContext() ? BEARER_CONTEXT_ERROR : 0;
        return Octets.of(value, source | place, offendingIe.type(), 0, 0, offendingIe.instance());
    }

    @Override
    public String toString() {
        return CauseNames.of(value) + " (" + value + ")" + (offendingIe == null ? "" : ": " + offendingIe)
                + (remote ? ", from a remote node" : "");
    }
}
