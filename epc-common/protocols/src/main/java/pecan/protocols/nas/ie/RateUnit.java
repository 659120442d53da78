package pecan.protocols.nas.ie;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.qos.BitRate;

/** The unit in which Extended APN-AMBR and Extended EPS QoS count a rate in 16 bits. */
record RateUnit(int code) {
    static final int UNIT_200_KBPS = 1;
    static final int UNIT_1_MBPS = 2;
    static final int UNIT_4_MBPS = 3;
    private static final int UNIT_256_PBPS = 0x15;

    /** A code outside the IE's range means the nearest one within it. */
    static RateUnit read(OctetReader in, int smallest) {
        return new RateUnit(Math.clamp(in.u8(), smallest, UNIT_256_PBPS));
    }

    /** The unit that loses least of these rates. */
    static RateUnit best(int smallest, BitRate... rates) {
        RateUnit best = new RateUnit(smallest);
        for (int code = smallest + 1; code <= UNIT_256_PBPS; code++) {
            RateUnit unit = new RateUnit(code);
            if (unit.loss(rates) < best.loss(rates)) {
                best = unit;
            }
        }
        return best;
    }

    int count(BitRate rate) {
        return (int) Math.min(0xffff, rate.bitsPerSecond() / bitsPerSecond());
    }

    BitRate times(int count) {
        return new BitRate(bitsPerSecond() * Math.min(count, Long.MAX_VALUE / bitsPerSecond()));
    }

    private double loss(BitRate... rates) {
        double loss = 0;
        for (BitRate rate : rates) {
            loss += (double) (rate.bitsPerSecond() - times(count(rate)).bitsPerSecond());
        }
        return loss;
    }

    /** The units run 1, 4, 16, 64 and 256 Mbit/s from code 2, then the same in Gbit/s, and so on. */
    private long bitsPerSecond() {
        int step = code - UNIT_1_MBPS;
        return code == UNIT_200_KBPS ? 200_000 : (1_000_000L << (2 * (step % 5))) * Math.powExact(1000L, step / 5);
    }
}
