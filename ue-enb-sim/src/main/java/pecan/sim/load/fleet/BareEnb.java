package pecan.sim.load.fleet;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.PagingDrx;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** An eNB with one cell and no radio. */
final class BareEnb {
    private static final Duration SHUTDOWN_PATIENCE = ofSeconds(1);

    private final Environment env;
    private final GlobalEnbId id;
    private final Ipv4Address address;
    private final Tai tai;
    private final Ecgi cell;
    private final SctpPort sctp;
    private Network.@Nullable UdpSocket gtpu;
    private boolean heedsOverload = true;

    BareEnb(Environment env, Config config, int number, int tac) {
        this.env = env;
        id = GlobalEnbId.macro(config.network().plmn(), number);
        address = config.sim().enb(number);
        tai = new Tai(id.plmn(), tac);
        cell = new Ecgi(id.plmn(), number << 8 | 1);
        sctp = env.sctp().open(config.sim().sctp(), address.port(S1apLink.SCTP_PORT));
    }

    String name() {
        return "enb" + id.id();
    }

    Ipv4Address address() {
        return address;
    }

    Tai tai() {
        return tai;
    }

    Ecgi cell() {
        return cell;
    }

    boolean heedsOverload() {
        return heedsOverload;
    }

    void ignoreOverload() {
        heedsOverload = false;
    }

    S1SetupRequest setupRequest() {
        return new S1SetupRequest(id, name(), List.of(tai), PagingDrx.V128);
    }

    void connect(MmeConfig mme, SctpListener listener) {
        sctp.connect(mme.s1().port(S1apLink.SCTP_PORT), listener);
    }

    /** Takes the GTP-U port, lest the S-GW take the path for dead (TS 29.281 §7.2). */
    void answerEchoes() {
        gtpu = env.network().bindUdp(address.port(GtpuPdu.PORT), this::received);
    }

    Step<Void> stop() {
        if (gtpu != null) {
            gtpu.close();
        }
        return env.sctp().shutDown(List.of(sctp), SHUTDOWN_PATIENCE);
    }

    private void received(Endpoint from, Octets datagram) {
        try {
            if (Gtpu.decode(GtpuPdu.decode(datagram)) instanceof GtpuEchoRequest(int sequence)) {
                requireNonNull(gtpu)
                        .send(from, new GtpuEchoResponse(sequence).toPdu().encode());
            }
        } catch (MalformedException ignored) {
            // Like user packets and End Markers, it is of no interest.
        }
    }
}
