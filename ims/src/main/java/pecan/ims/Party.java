package pecan.ims;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.runtime.step.Step;

/** One side of a call as the proxy sees it: a UE of this network, or another server. */
final class Party {
    private final Endpoint hop;
    private final @Nullable Leg leg;

    /** As From or To has it. */
    private String address;

    private String contact;
    private long sequence;
    private @Nullable Sdp sdp;

    /** @param leg null for a server */
    Party(Endpoint hop, @Nullable Leg leg, String address, String contact) {
        this.hop = hop;
        this.leg = leg;
        this.address = address;
        this.contact = contact;
    }

    Endpoint hop() {
        return hop;
    }

    Optional<Leg> leg() {
        return Optional.ofNullable(leg);
    }

    String contact() {
        return contact;
    }

    String uri() {
        return Address.parse(address).uri();
    }

    boolean isSenderOf(SipRequest request, Endpoint from) {
        return hop.equals(from)
                && Objects.equals(Address.parse(address).tag(), request.from().tag());
    }

    /** Notes what a message from it says of the dialog. */
    void heard(SipMessage message) {
        Address given = message.contact();
        contact = given == null ? contact : given.uri();
        if (message instanceof SipRequest) {
            sequence = Math.max(sequence, message.cseq().number());
        } else if (message.to().tag() != null) {
            address = message.headers().require("To");
        }
    }

    void describe(Sdp described) {
        sdp = described;
    }

    boolean hasDescribed() {
        return sdp != null;
    }

    Step<Void> updateLeg(Party other, boolean answered) {
        return leg == null ? Step.done() : leg.update(sdp, other.sdp, answered);
    }

    /** For a message on its way to this party. */
    Headers addressed(Headers headers) {
        return leg == null ? headers : leg.withToken(headers);
    }

    /** A request that the proxy makes in the other party's name, with a number so far beyond that party's last. */
    SipRequest requestFrom(Party other, String method, String callId, int ahead) {
        return SipRequest.of(method, contact, other.address, address, callId, other.sequence + ahead);
    }
}
