package pecan.sim.enb;

import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.rrc.Drb;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.security.Direction;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.RadioEnd;

/** An E-RAB at the eNB: a data radio bearer joined to an S1-U tunnel. */
public final class Erab {
    private final TunnelPort tunnels;
    private final RadioEnd radio;
    private final Drb drb;
    private final PdcpEntity pdcp;
    private final TunnelEndpoint uplink;
    private final TunnelEndpoint downlink;

    Erab(TunnelPort tunnels, RadioEnd radio, AccessKeys keys, ErabToSetUp request) {
        this.tunnels = tunnels;
        this.radio = radio;
        drb = new Drb(request.ebi(), request.ebi().value() - Ebi.FIRST.value() + 1);
        pdcp = keys.protect(PdcpEntity.drb(drb.id(), Direction.DOWNLINK));
        uplink = request.uplink();
        downlink = tunnels.allocate(this::fromCore);
    }

    public Ebi ebi() {
        return drb.ebi();
    }

    /** The S-GW's end of the tunnel. */
    public TunnelEndpoint uplink() {
        return uplink;
    }

    /** This eNB's end. */
    public TunnelEndpoint downlink() {
        return downlink;
    }

    Drb drb() {
        return drb;
    }

    void fromUe(Octets pdu) {
        if (pdcp.receive(pdu) instanceof PdcpEntity.Delivered delivered) {
            tunnels.send(uplink.address(), new GPdu(uplink.teid(), delivered.sdu()));
        }
    }

    void close() {
        tunnels.release(downlink);
    }

    private void fromCore(GtpuMessage message) {
        if (message instanceof GPdu packet) {
            radio.sendData(drb.id(), pdcp.send(packet.packet()));
        }
    }
}
