package pecan.stress.races;

import static java.time.Duration.ofSeconds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.time.Duration;
import java.util.function.Supplier;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.live.SocketAddresses;
import pecan.runtime.step.Step;
import pecan.userplane.Events;
import pecan.userplane.PacketIo;
import pecan.userplane.UserPlane;

@JCStressTest
@Description("Two peers each have a tunnel added and then redirected, and send to it as soon as each answer comes.")
@Outcome(id = "1 2, 1 2", expect = Expect.ACCEPTABLE, desc = "Both were in force.")
@Outcome(expect = Expect.FORBIDDEN, desc = "An answer came before its change, or never.")
@State
public class InForceRace {
    /** One engine for all samples, with its real threads, ports and wake-ups. */
    private static final LiveEnvironment ENV = new LiveEnvironment("gateway");

    private static final Ipv4Address GATEWAY = loopback(0);
    private static final UserPlane ENGINE = UserPlane.open(ENV, PacketIo.AUTO, GATEWAY, null, new Events() {});
    private static final Peer FIRST = new Peer(1);
    private static final Peer SECOND = new Peer(2);

    private static final class Peer {
        private static final Duration PATIENCE = ofSeconds(10);

        private final Ipv4Address address;
        private final Teid local;
        private final DatagramSocket socket;

        Peer(int number) {
            address = loopback(number);
            local = new Teid(number);
            try {
                socket = new DatagramSocket(SocketAddresses.of(address.port(GtpuPdu.PORT)));
                socket.setSoTimeout((int) PATIENCE.toMillis());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        String addAndRedirect() {
            await(() -> ENGINE.addRelay(local, new TunnelEndpoint(address, new Teid(1))));
            int added = probe();
            await(() -> ENGINE.redirect(local, new TunnelEndpoint(address, new Teid(2))));
            int redirected = probe();
            await(() -> ENGINE.remove(local).ignoreValue());
            return added + " " + redirected;
        }

        private void await(Supplier<Step<Void>> change) {
            ENV.await(() -> ENV.within(PATIENCE, "the worker does not answer", change.get()));
        }

        /** The TEID of what comes back for a G-PDU. That of an Error Indication is 0. */
        private int probe() {
            byte[] gpdu = new GPdu(local, Octets.zeros(20)).encode().toArray();
            DatagramPacket answer = new DatagramPacket(new byte[100], 100);
            try {
                socket.send(new DatagramPacket(gpdu, gpdu.length, SocketAddresses.of(GATEWAY.port(GtpuPdu.PORT))));
                socket.receive(answer);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return GtpuPdu.decode(Octets.wrap(answer.getData()).slice(0, answer.getLength()))
                    .teid()
                    .value();
        }
    }

    /** Each of jcstress's processes has addresses of its own. */
    private static Ipv4Address loopback(int host) {
        return Ipv4Address.parse("127.128.0.0")
                .plus((int) (ProcessHandle.current().pid() % (1 << 20)) * 4 + host);
    }

    @Actor
    public void first(LL_Result result) {
        result.r1 = FIRST.addAndRedirect();
    }

    @Actor
    public void second(LL_Result result) {
        result.r2 = SECOND.addAndRedirect();
    }
}
