package pecan.sim.radio;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.Channel;
import pecan.protocols.rrc.Rrc;
import pecan.protocols.rrc.SystemInformationBlockType1;
import pecan.protocols.security.Direction;
import pecan.runtime.capture.Signal;
import pecan.runtime.world.Environment;

/** Makes radio links. They keep order and lose nothing, as acknowledged RLC does, until they are closed. */
public final class Air {
    /** One subframe, each way. */
    static final Duration DELAY = ofMillis(1);

    private final Environment env;
    private final Ipv4Address ueAddress;

    /** @param ueAddress stands for every UE in captures */
    public Air(Environment env, Ipv4Address ueAddress) {
        this.env = env;
        this.ueAddress = ueAddress;
    }

    /** Random access to a cell. Returns the UE's end of the link. */
    public RadioEnd access(Cell cell) {
        Cell.Station station = cell.station();
        RadioEnd ue = new RadioEnd(env, cell, Direction.UPLINK, Signal.UE, ueAddress);
        RadioEnd enb = new RadioEnd(env, cell, Direction.DOWNLINK, station.name(), station.address());
        RadioEnd.join(ue, enb);
        station.accessed(cell, enb);
        return ue;
    }

    /** A UE reads a cell's system information. */
    public SystemInformationBlockType1 listen(Cell cell) {
        Octets broadcast = Rrc.encode(new SystemInformationBlockType1(
                cell.tai().plmn(), cell.tai().tac(), cell.ecgi().cellId()));
        env.tap().export(Channel.BCCH_DL_SCH.dissector(), cell.station().address(), ueAddress, broadcast);
        return (SystemInformationBlockType1) Rrc.decode(Channel.BCCH_DL_SCH, broadcast);
    }
}
