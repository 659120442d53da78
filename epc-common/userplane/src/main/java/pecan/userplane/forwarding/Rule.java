package pecan.userplane.forwarding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.RateLimit;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.packet.FlowMatcher;
import pecan.userplane.packet.Signature;
import pecan.userplane.port.Receipt;

/** A PCC rule at work in one PDN connection. */
final class Rule {
    final Enforcement.Service service;
    final FlowMatcher flows;
    final @Nullable Signature application;
    final FlowDirection gate;
    final @Nullable RateLimit limit;
    final Anchor bearer;
    /** Its rating group's, if it is charged online. */
    final @Nullable Budget credit;

    private final @Nullable Budget monitor;
    private final Ledger ledger;
    private final Meter downlink;
    /** A chain with one meter for each bearer that its uplink has come on. */
    private Meter uplink;

    /** Counts one direction on one bearer. Credit is taken beforehand, since a batch must not outrun it. */
    final class Meter extends Ledger.Count implements Receipt {
        private final Anchor carrier;
        private final @Nullable Meter next;

        private Meter(Anchor carrier, @Nullable Meter next) {
            this.carrier = carrier;
            this.next = next;
        }

        @Override
        public void sent(int length) {
            add(length);
            ledger.forward(length, credit != null);
            carrier.count(length);
            if (monitor != null) {
                monitor.count(length);
            }
        }

        @Override
        public void refused(int length) {
            ledger.drop(DropReason.SEND_FAILED, length);
            refund(length);
        }
    }

    Rule(Enforcement.Rule rule, Pdn pdn, @Nullable RateLimit limit, Workshop workshop) {
        this.limit = limit;
        ledger = workshop.ledger();
        service = workshop.shared(rule.service());
        flows = workshop.matcher(rule.flows());
        application = rule.application() == null ? null : workshop.signature(rule.application());
        gate = rule.gate();
        bearer = pdn.bearer(rule.bearer());
        credit = service.online() ? pdn.credit(service.ratingGroup()) : null;
        monitor = service.monitoringKey() == null ? null : pdn.monitor(service.monitoringKey());
        downlink = new Meter(bearer, null);
        uplink = new Meter(bearer, null);
    }

    /** For a {@link Lookahead}. */
    long touch(boolean isUplink) {
        return (isUplink ? uplink : downlink).carrier.touchExit();
    }

    Meter downlink() {
        return downlink;
    }

    Meter uplinkOn(Anchor carrier) {
        for (Meter meter = uplink; meter != null; meter = meter.next) {
            if (meter.carrier.equals(carrier)) {
                return meter;
            }
        }
        uplink = new Meter(carrier, uplink);
        return uplink;
    }

    /** For a packet that was admitted, and then not forwarded. */
    void refund(int length) {
        if (credit != null) {
            credit.count(-length);
        }
    }

    /** What it has forwarded on this bearer and not yet handed over. */
    TunnelCounters uncollectedOn(Anchor carrier) {
        Volume up = Volume.ZERO;
        for (Meter meter = uplink; meter != null; meter = meter.next) {
            up = meter.carrier.equals(carrier) ? meter.volume() : up;
        }
        return new TunnelCounters(Volume.ZERO, up, bearer.equals(carrier) ? downlink.volume() : Volume.ZERO);
    }

    /** Moves its counts to their bearers, and lists them. */
    void collect(List<PdnEvents.Use> uses) {
        for (Meter meter = uplink; meter != null; meter = meter.next) {
            Volume up = meter.take();
            Volume down = meter.carrier.equals(bearer) ? downlink.take() : Volume.ZERO;
            if (up.packets() + down.packets() > 0) {
                meter.carrier.collect(up, down);
                ledger.collect(credit == null ? 0 : up.bytes() + down.bytes());
                uses.add(new PdnEvents.Use(new Teid(meter.carrier.teid), service, up.bytes(), down.bytes()));
            }
        }
    }
}
