package pecan.userplane.charging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.gtp.GtpPrimeSocket;
import pecan.runtime.gtp.PathMonitor;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A gateway's end of GTP', TS 32.295 §5.2.2.1: requests that are repeated until they are answered. */
final class GtpPrimeLink implements OfcsLink {
    /** Keeps a request within one Ethernet frame. */
    private static final int MOST_RECORD_OCTETS = 1400;

    private final Environment env;
    private final GtpConfig timers;
    private final Endpoint ofcs;
    private final GtpPrimeSocket socket;
    private final Map<Integer, Step<Void>> unanswered = new HashMap<>();
    private final Map<Integer, Step<Void>> echoes = new HashMap<>();
    private final PathMonitor path;
    private int sequence;

    GtpPrimeLink(Environment env, NodeConfig node) {
        this.env = env;
        timers = node.config().gtp();
        ofcs = node.config().ocsOfcs().address().port(GtpPrimePdu.PORT);
        socket = new GtpPrimeSocket(env, node.address(), this::received);
        // An answer to an earlier run must not pass for one to this.
        sequence = env.random().nextInt(1 << 16);
        // The spool keeps records through an outage, so a failed path needs no more than its metric and its warning.
        path = new PathMonitor(env, timers, "GTP'", _ -> exchange(GtpPrimePdu::echoRequest, echoes), _ -> {});
        if (node.config().charging().offline()) {
            path.move(null, new TunnelEndpoint(ofcs.address(), Teid.ZERO));
        }
    }

    @Override
    public void report(Metrics metrics) {
        path.report(metrics);
    }

    @Override
    public Step<Void> send(List<Spool.Entry> entries, long sentUpTo) {
        List<Octets> records = entries.stream().map(Spool.Entry::ber).toList();
        List<Step<Void>> requests = new ArrayList<>();
        int from = 0;
        int octets = 0;
        for (int i = 0; i < records.size(); i++) {
            int length = Short.BYTES + records.get(i).length();
            if (i > from && octets + length > MOST_RECORD_OCTETS) {
                requests.add(request(records.subList(from, i)));
                from = i;
                octets = 0;
            }
            octets += length;
        }
        requests.add(request(records.subList(from, records.size())));
        return Step.all(requests);
    }

    private Step<Void> request(List<Octets> records) {
        return exchange(number -> new DataRecordTransferRequest(number, records).pdu(), unanswered);
    }

    private Step<Void> exchange(IntFunction<GtpPrimePdu> numbered, Map<Integer, Step<Void>> awaited) {
        sequence = (sequence + 1) & 0xffff;
        int number = sequence;
        GtpPrimePdu pdu = numbered.apply(number);
        Step<Void> answer = new Step<>();
        awaited.put(number, answer);
        return env.repeat(
                () -> socket.send(ofcs, pdu),
                timers.t3(),
                timers.n3() + 1,
                "the OFCS at " + ofcs + " does not answer; \"epc node ocs-ofcs\" starts one",
                answer.always(() -> awaited.remove(number)));
    }

    private void received(Endpoint from, GtpPrimePdu pdu) {
        if (pdu.isEchoResponse() && from.address().equals(ofcs.address())) {
            Optional.ofNullable(echoes.get(pdu.sequence())).ifPresent(answer -> answer.succeed(null));
        }
        if (pdu.type() != DataRecordTransferResponse.TYPE || !from.address().equals(ofcs.address())) {
            return;
        }
        DataRecordTransferResponse response = DataRecordTransferResponse.of(pdu);
        for (int number : response.requests()) {
            Step<Void> answer = unanswered.get(number);
            if (answer != null && response.isAccepted()) {
                answer.succeed(null);
            } else if (answer != null) {
                answer.fail(new Failure("the OFCS refuses them with cause " + response.cause() + "; see its log"));
            }
        }
    }
}
