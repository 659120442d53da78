package pecan.runtime.admin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Qci;

/** The state of an S-GW or a P-GW. */
public final class GatewayApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    /** What an S-GW has relayed on each bearer of some UEs. Its cost does not grow with the number of other UEs. */
    public static final Operation<Subjects, Volumes> VOLUMES =
            new Operation<>("volumes", Subjects.class, Volumes.class);

    /** A P-GW ends a PDN connection, TS 23.401 §5.4.4.1. */
    public static final Operation<PdnName, Operation.Nothing> DISCONNECT =
            Operation.command("disconnect", PdnName.class);

    private GatewayApi() {}

    /**
     * Where the bytes are that a P-GW has forwarded on credit since it started.
     *
     * @param run what its Session-Ids start with
     * @param sessions those on Gy that the OCS may have
     * @param ratingGroups of all those sessions together
     */
    public record Credit(
            String run,
            List<String> sessions,
            int ratingGroups,
            long forwardedBytes,
            long unreportedBytes,
            long unansweredBytes,
            long answeredBytes) {}

    /**
     * @param packetIo how this gateway moves packets
     * @param charges absent while charging is off
     */
    public record State(
            String packetIo,
            List<Session> sessions,
            Traffic traffic,
            List<Holding> holdings,
            @Nullable Charges charges,
            @Nullable Credit credit) {
        public State(String packetIo, List<Session> sessions, Traffic traffic, List<Holding> holdings) {
            this(packetIo, sessions, traffic, holdings, null, null);
        }

        public State with(@Nullable Charges offline, @Nullable Credit online) {
            return new State(packetIo, sessions, traffic, holdings, offline, online);
        }
    }

    /**
     * Where the bytes are that a gateway's bearers have forwarded since it started.
     *
     * @param recentBytes the part of the spooled bytes whose records have only just closed, and are not on the disk yet
     * @param since its start, in seconds since 1970
     * @param delivered the records since then that the OFCS has acknowledged
     */
    public record Charges(
            long forwardedBytes,
            long openBytes,
            long spooledBytes,
            int openRecords,
            long recentBytes,
            long since,
            OfcsApi.Series delivered) {}

    /**
     * A PDN connection.
     *
     * @param peer the node that asked for it: an MME, or an S-GW
     * @param gxSession its Session-Id at the PCRF, in a P-GW
     */
    public record Session(
            Imsi imsi,
            Apn apn,
            @Nullable UeAddress address,
            Ipv4Address peer,
            @Nullable String gxSession,
            List<Bearer> bearers) {}

    /**
     * @param access its tunnel towards the UE
     * @param core its tunnel towards the P-GW, in an S-GW
     */
    public record Bearer(
            Ebi ebi, Qci qci, Tunnel access, @Nullable Tunnel core, Volume uplink, Volume downlink) {}

    public record Tunnel(TunnelEndpoint local, @Nullable TunnelEndpoint remote) {}

    /** Whole user IP packets. */
    public record Volume(long packets, long bytes) {}

    /** What came in is what went on, plus what waits in buffers, plus what was dropped for each reason. */
    public record Traffic(Volume received, Volume forwarded, Volume held, Map<String, Volume> dropped) {}

    public record Subjects(List<Imsi> imsis) {}

    public record Volumes(List<BearerVolume> bearers) {}

    public record BearerVolume(Imsi imsi, Ebi ebi, Volume uplink, Volume downlink) {}
}
