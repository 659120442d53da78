package pecan.sim.enb;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.RateLimit;
import pecan.protocols.rrc.Drb;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.security.Direction;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.RadioEnd;

/** An E-RAB at the eNB: a data radio bearer joined to an S1-U tunnel. It passes nothing until it is resumed. */
public final class Erab {
    private final UeConnection ue;
    private final TunnelPort tunnels;
    private final Drb drb;

    private final PdcpEntity pdcp;
    private final Downlink downlink;
    /** From a UE that has arrived before its COUNTs have. */
    private final List<Octets> early = new ArrayList<>(0);

    private TunnelEndpoint uplink;
    private BearerQos qos;
    private @Nullable RateLimit maximum;
    private boolean ciphering;

    Erab(UeConnection ue, Ebi ebi, BearerQos qos, TunnelEndpoint uplink) {
        this.ue = ue;
        Enb enb = ue.enb();
        tunnels = enb.tunnels();
        this.qos = qos;
        this.uplink = uplink;
        drb = new Drb(ebi, drbId(ebi));
        pdcp = PdcpEntity.drb(drb.id(), Direction.DOWNLINK);
        downlink = new Downlink(enb.env(), tunnels, this::dscp);
    }

    static int drbId(Ebi ebi) {
        return ebi.value() - Ebi.FIRST.value() + 1;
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
        return downlink.fromSgw();
    }

    Downlink path() {
        return downlink;
    }

    Drb drb() {
        return drb;
    }

    public BearerQos qos() {
        return qos;
    }

    void setQos(BearerQos changed) {
        qos = changed;
    }

    ErabSetUp setUp() {
        return new ErabSetUp(ebi(), downlink());
    }

    void switchUplink(TunnelEndpoint sgw) {
        uplink = sgw;
    }

    BearerStatus status() {
        return new BearerStatus(ebi(), pdcp.receiveCount(), pdcp.transmitCount());
    }

    void continueFrom(BearerStatus status) {
        pdcp.setReceiveCount(status.uplinkCount());
        pdcp.setTransmitCount(status.downlinkCount());
    }

    /** Starts to use a radio link, with that link's keys. */
    void resume(RadioEnd radio, AccessKeys keys, Runnable onActivity) {
        keys.protect(pdcp);
        ciphering = true;
        early.forEach(this::fromUe);
        early.clear();
        downlink.deliverTo(packet -> {
            onActivity.run();
            if (admits(false, packet)) {
                radio.sendData(drb.id(), pdcp.send(packet));
            }
        });
    }

    void fromUe(Octets pdu) {
        if (!ciphering) {
            early.add(pdu);
        } else if (pdcp.receive(pdu) instanceof PdcpEntity.Delivered delivered && admits(true, delivered.sdu())) {
            tunnels.send(uplink.address(), new GPdu(uplink.teid(), delivered.sdu()), dscp());
        }
    }

    /** TS 23.401 §4.7.3: a bearer with a guaranteed rate has its uplink MBR, and the others share the UE-AMBR. */
    private boolean admits(boolean isUplink, Octets packet) {
        boolean guaranteed = qos.qci().isGuaranteed();
        maximum = guaranteed ? RateLimit.of(qos.maximum(), maximum, ue.enb().env()::nanoTime) : null;
        boolean admitted = (guaranteed && !isUplink)
                || RateLimit.admits(guaranteed ? maximum : ue.ambr(), isUplink, packet.length());
        if (!admitted) {
            ue.enb().notePoliced();
        }
        return admitted;
    }

    private int dscp() {
        return ue.enb().config().userPlane().dscpOf(qos.qci());
    }
}
