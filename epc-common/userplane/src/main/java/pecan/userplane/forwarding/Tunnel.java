package pecan.userplane.forwarding;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.Policer;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;

/** A local TEID, and where the G-PDUs that leave on its behalf go. */
abstract sealed class Tunnel {
    final int teid;
    /** Counts what goes to {@link #next}. */
    final Ledger.Meter onward;

    @Nullable
    TunnelEndpoint next;

    /** Present from the first packet that finds no next hop, until those held are sent on or given up. */
    TunnelExit.@Nullable Backlog backlog;

    private Tunnel(Teid local, @Nullable TunnelEndpoint next, Ledger ledger) {
        teid = local.value();
        onward = ledger.newMeter();
        this.next = next;
    }

    abstract TunnelCounters counters();

    void setAlarm(Alarm alarm) {
        onward.alarm = alarm;
    }

    /** One direction of a bearer at an S-GW. */
    static final class Relay extends Tunnel {
        Relay(Teid local, @Nullable TunnelEndpoint next, Ledger ledger) {
            super(local, next, ledger);
        }

        @Override
        TunnelCounters counters() {
            return new TunnelCounters(onward.volume(), Volume.ZERO, Volume.ZERO);
        }
    }

    /** Both directions of a bearer at a P-GW. */
    static final class Anchor extends Tunnel {
        final int ue;
        final Ledger.Meter uplink;

        /** The APN-AMBR, once there is one. */
        @Nullable
        Policer uplinkLimit;

        @Nullable
        Policer downlinkLimit;

        Anchor(Teid local, Ipv4Address ue, TunnelEndpoint downlink, Ledger ledger) {
            super(local, downlink, ledger);
            this.ue = ue.bits();
            uplink = ledger.newMeter();
        }

        @Override
        void setAlarm(Alarm alarm) {
            super.setAlarm(alarm);
            uplink.alarm = alarm;
        }

        @Override
        TunnelCounters counters() {
            return new TunnelCounters(Volume.ZERO, uplink.volume(), onward.volume());
        }
    }
}
