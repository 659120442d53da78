package pecan.sim.radio;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;

/** A cell: what it broadcasts, and how strongly. Its eNB changes it. */
public final class Cell {
    /** Band 3. All cells share the carrier. */
    public static final int EARFCN = 1575;

    private static final double NEAREST_METRES = 10;

    /** The eNB behind a cell. */
    public interface Station {
        String name();

        GlobalEnbId id();

        Ipv4Address address();

        /** Random access has succeeded: this is the eNB's end of a new link. Gives the UE's C-RNTI. */
        int accessed(RadioEnd end);

        /** The same for a UE that was given its C-RNTI in a handover. Says whether it is expected. */
        boolean arrived(RadioEnd end, int crnti);
    }

    private final String name;
    private final Station station;
    private final Ecgi ecgi;
    private final int pci;
    private final Position position;
    private Tai tai;
    private double power;
    private boolean active = true;

    Cell(String name, Station station, Ecgi ecgi, int pci, Position position, int tac, double power) {
        this.name = name;
        this.station = station;
        this.ecgi = ecgi;
        this.pci = pci;
        this.position = position;
        this.power = power;
        tai = new Tai(ecgi.plmn(), tac);
    }

    public Station station() {
        return station;
    }

    public Ecgi ecgi() {
        return ecgi;
    }

    public int pci() {
        return pci;
    }

    public Position position() {
        return position;
    }

    public Tai tai() {
        return tai;
    }

    public double power() {
        return power;
    }

    public boolean isActive() {
        return active;
    }

    /** RSRP in dBm, with the macro-cell path loss of TS 36.814 table A.2.1.1-2 and no fading. */
    public double rsrpAt(Position where) {
        double kilometres = Math.max(NEAREST_METRES, position.distanceTo(where)) / 1000;
        return active ? power - 128.1 - 37.6 * StrictMath.log10(kilometres) : Double.NEGATIVE_INFINITY;
    }

    void change(int tac, double newPower, boolean isActive) {
        tai = new Tai(tai.plmn(), tac);
        power = newPower;
        active = isActive;
    }

    @Override
    public String toString() {
        return name;
    }
}
