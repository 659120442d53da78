package pecan.sim.enb;

import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Policer;
import pecan.protocols.security.Direction;

/** An eNB's limit on one UE's bearers together, TS 23.401 §4.7.3. It counts what it refuses at its eNB. */
final class UeAmbr {
    private final Enb enb;
    private final BitRates rates;
    private final Policer uplink;
    private final Policer downlink;

    UeAmbr(Enb enb, BitRates rates) {
        this.enb = enb;
        this.rates = rates;
        uplink = new Policer(rates.uplink(), enb.env()::nanoTime);
        downlink = new Policer(rates.downlink(), enb.env()::nanoTime);
    }

    BitRates rates() {
        return rates;
    }

    boolean admits(Direction direction, Octets packet) {
        boolean admitted = (direction == Direction.UPLINK ? uplink : downlink).admits(packet.length());
        if (!admitted) {
            enb.notePoliced();
        }
        return admitted;
    }
}
