package pecan.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.live.LiveEnvironment;
import pecan.userplane.Events;
import pecan.userplane.PacketIo;
import pecan.userplane.UserPlane;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.forwarding.Sgi;

/**
 * The UE's end of one bearer, as a TUN device named "ue", until standard input ends. It is a P-GW's engine turned round:
 * its one "UE" is the server. At the end it prints the bytes that it has carried up and down.
 */
public final class TunnelEnd {
    private TunnelEnd() {}

    /** The eNB's address and TEID, the S-GW's address and TEID, and the server's address. */
    public static void main(String[] arguments) throws IOException {
        Teid local = new Teid(Integer.parseUnsignedInt(arguments[1]));
        TunnelEndpoint sgw =
                new TunnelEndpoint(Ipv4Address.parse(arguments[2]), new Teid(Integer.parseUnsignedInt(arguments[3])));
        Sgi device = new Sgi.Tun(List.of(), 1400, "ue", true, true);
        try (LiveEnvironment env = new LiveEnvironment("ue");
                UserPlane engine =
                        UserPlane.open(env, PacketIo.LINUX, Ipv4Address.parse(arguments[0]), device, new Events() {})) {
            env.await(() -> {
                engine.addAnchor(local, UeAddress.of(Ipv4Address.parse(arguments[4])), sgw, Connections.UNHEARD);
                return engine.changePdn(local, pdn -> pdn.enforce(Connections.rules(1, local, false)));
            });
            System.out.println("ready");
            System.in.transferTo(OutputStream.nullOutputStream());
            TunnelCounters carried = env.await(() -> engine.remove(local));
            System.out.println(
                    carried.downlink().bytes() + " " + carried.uplink().bytes());
        }
    }
}
