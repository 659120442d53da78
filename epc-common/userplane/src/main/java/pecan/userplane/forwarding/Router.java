package pecan.userplane.forwarding;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.userplane.counters.DropReason;
import pecan.userplane.packet.Ipv4Header;
import pecan.userplane.packet.Ipv6Header;
import pecan.userplane.packet.PacketFields;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Receipt;

/** The P-GW's part: moves bare IP packets between anchors and SGi, as their rules allow. */
final class Router {
    private static final int HTTP = 80;

    private final Addressees addressees;
    private final Siblings siblings;
    private final PacketFields fields = new PacketFields();
    private final SgiLink sgi;
    private final OwnAddresses own;
    private final TunnelExit exit;
    private final Ledger ledger;
    private final Referrals referrals;

    Router(Addressees addressees, SgiLink sgi, TunnelExit exit, Ledger ledger, Referrals referrals, Siblings siblings) {
        this.addressees = addressees;
        this.siblings = siblings;
        this.sgi = sgi;
        this.exit = exit;
        this.ledger = ledger;
        this.referrals = referrals;
        own = sgi.own();
    }

    /** Takes a packet that has been counted as received. */
    void uplink(Anchor anchor, ByteBuffer buffer, int at, int length) {
        if (!isSound(buffer, at, length)) {
            return;
        }
        Pdn pdn = anchor.pdn;
        if (Ipv6Header.isClaimed(buffer, at) && Ipv6Header.staysOnLink(buffer, at) && pdn.address.ipv6() != null) {
            refer(pdn, buffer, at, length);
            return;
        }
        if (!isFrom(pdn.address, buffer, at)) {
            ledger.drop(DropReason.SPOOFED_SOURCE, length);
            return;
        }
        fields.read(buffer, at, length, true);
        Rule rule = pdn.classify(fields, buffer);
        if (rule == null || !anchor.takes(rule, fields)) {
            ledger.drop(rule == null ? DropReason.GATE_CLOSED : DropReason.WRONG_BEARER, length);
            return;
        }
        DropReason refusal = pdn.police(rule, anchor, true, length);
        if (refusal == DropReason.NO_CREDIT && requireNonNull(rule.credit).redirects() && fields.isTcpTo(HTTP)) {
            refer(pdn, buffer, at, length);
        } else if (refusal != null) {
            ledger.drop(refusal, length);
        } else if (!route(rule.uplinkOn(anchor), buffer, at, length)) {
            rule.refund(length);
        }
    }

    /** Takes a packet that has been counted as received. It never goes back out, so no route can make a loop. */
    void fromSgi(ByteBuffer buffer, int at, int length) {
        if (!isSound(buffer, at, length)) {
            return;
        }
        Pdn pdn = addressees.find(buffer, at);
        if (pdn == null && own.isPing(buffer, at, length)) {
            answerPing(ledger.own(), buffer, at, length);
        } else if (pdn == null && mayBeElsewhere(buffer, at)) {
            passOn(buffer, at, length);
        } else if (pdn == null) {
            ledger.drop(DropReason.NO_SESSION, length);
        } else if (length > sgi.mtu() && OwnAddresses.mustStayWhole(buffer, at, length)) {
            ledger.drop(DropReason.TOO_BIG, length);
            int start = at - OwnAddresses.errorPrefix(buffer, at);
            int errorLength = own.toTooBig(buffer, at, length, sgi.mtu());
            if (errorLength > 0) {
                originate(buffer, start, errorLength);
            }
        } else {
            downlink(pdn, buffer, at, length);
        }
    }

    /** Sends the gateway's own packet to a UE, under no rule. */
    void say(Anchor anchor, Octets packet) {
        ByteBuffer buffer = ByteBuffer.allocate(GtpuHeader.LENGTH + packet.length());
        packet.copyTo(buffer.array(), GtpuHeader.LENGTH);
        ledger.receive(packet.length());
        exit.encapsulate(anchor, buffer, GtpuHeader.LENGTH, packet.length(), ledger.own());
    }

    /** Says whether the packet has gone on, so that the receipt is told. */
    private boolean route(Receipt receipt, ByteBuffer buffer, int at, int length) {
        if (own.isInPools(buffer, at)) {
            Pdn otherUe = addressees.find(buffer, at);
            if (otherUe != null) {
                receipt.sent(length);
                ledger.receive(length);
                downlink(otherUe, buffer, at, length);
                return true;
            }
            if (own.isPing(buffer, at, length)) {
                answerPing(receipt, buffer, at, length);
                return true;
            }
            if (!own.isGateway(buffer, at) && mayBeElsewhere(buffer, at)) {
                receipt.sent(length);
                ledger.receive(length);
                passOn(buffer, at, length);
                return true;
            }
            if (!own.isGateway(buffer, at)) {
                ledger.drop(DropReason.NO_SESSION, length);
                return false;
            }
        }
        boolean routed = sgi.send(buffer, at, length, receipt);
        if (!routed) {
            ledger.drop(DropReason.NO_ROUTE, length);
        }
        return routed;
    }

    private void downlink(Pdn pdn, ByteBuffer buffer, int at, int length) {
        if (GtpuHeader.LENGTH + length > DatagramSink.LARGEST_DATAGRAM) {
            ledger.drop(DropReason.TOO_BIG, length);
            return;
        }
        fields.read(buffer, at, length, false);
        Rule rule = pdn.classify(fields, buffer);
        if (rule == null) {
            ledger.drop(DropReason.GATE_CLOSED, length);
            return;
        }
        DropReason refusal = pdn.police(rule, rule.bearer, false, length);
        if (refusal == null) {
            exit.encapsulate(rule.bearer, buffer, at, length, rule.downlink());
        } else {
            ledger.drop(refusal, length);
        }
    }

    /** Whether a destination that this worker does not have may be another's. */
    private boolean mayBeElsewhere(ByteBuffer buffer, int at) {
        return addressees.laneFor(buffer, at) != siblings.lane().index();
    }

    /** The packet has been counted as received, and will be again. */
    private void passOn(ByteBuffer buffer, int at, int length) {
        if (siblings.pass(addressees.laneFor(buffer, at), 0, Siblings.FROM_SGI, buffer, at, length)) {
            ledger.passOn(length);
        } else {
            ledger.drop(DropReason.BUFFER_FULL, length);
        }
    }

    private static boolean isFrom(UeAddress ue, ByteBuffer buffer, int at) {
        return Ipv6Header.isClaimed(buffer, at)
                ? ue.ipv6() != null && ue.ipv6().high() == Ipv6Header.sourcePrefix(buffer, at)
                : ue.ipv4() != null && ue.ipv4().bits() == Ipv4Header.source(buffer, at);
    }

    private boolean isSound(ByteBuffer buffer, int at, int length) {
        boolean ipv6 = length > 0 && Ipv6Header.isClaimed(buffer, at);
        if (ipv6 ? Ipv6Header.isSound(buffer, at, length) : Ipv4Header.isSound(buffer, at, length)) {
            return true;
        }
        ledger.drop(
                ipv6 || length == 0 || Ipv4Header.isClaimed(buffer, at) ? DropReason.MALFORMED : DropReason.NOT_IP,
                length);
        return false;
    }

    private void refer(Pdn pdn, ByteBuffer buffer, int at, int length) {
        if (referrals.packet(pdn.events, buffer, at, length)) {
            ledger.own().sent(length);
        } else {
            ledger.drop(DropReason.BUFFER_FULL, length);
        }
    }

    private void answerPing(Receipt receipt, ByteBuffer buffer, int at, int length) {
        receipt.sent(length);
        int reply = OwnAddresses.toEchoReply(buffer, at, length);
        originate(buffer, reply, at + length - reply);
    }

    private void originate(ByteBuffer buffer, int at, int length) {
        ledger.receive(length);
        Pdn pdn = addressees.find(buffer, at);
        if (pdn != null) {
            downlink(pdn, buffer, at, length);
        } else if (!sgi.send(buffer, at, length, ledger.own())) {
            ledger.drop(DropReason.NO_ROUTE, length);
        }
    }
}
