package pecan.sim.radio;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;

/** A cell, as a UE finds it. */
public record Cell(String name, Station station, Tai tai, Ecgi ecgi) {
    /** The eNB behind a cell. */
    public interface Station {
        String name();

        Ipv4Address address();

        /** Random access has succeeded: this is the eNB's end of a new link. */
        void accessed(Cell cell, RadioEnd end);
    }
}
