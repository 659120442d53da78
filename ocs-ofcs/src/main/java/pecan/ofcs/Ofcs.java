package pecan.ofcs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.gtp.GtpPrimeSocket;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;

/** The OFCS. A request is answered only once its records are on the disk. */
public final class Ofcs implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Ofcs.class);

    /** Beyond so many requests that wait for the disk, senders must repeat theirs. */
    private static final int MOST_WAITING = 1024;

    private record Transfer(Endpoint from, GtpPrimePdu pdu, List<Octets> records) {}

    private final Environment env;
    private final CdrStore store;
    private final Filing filing;
    private final GtpPrimeSocket socket;
    private final List<Transfer> waiting = new ArrayList<>();
    private boolean writing;
    private boolean stopped;
    private long duplicates;

    public Ofcs(Environment env, NodeConfig node, Storage storage) {
        this.env = env;
        socket = new GtpPrimeSocket(env, node.address(), this::received);
        store = new CdrStore(storage);
        filing = new Filing(env, node, store, storage);
    }

    private void received(Endpoint from, GtpPrimePdu pdu) {
        if (pdu.type() != DataRecordTransferRequest.TYPE || stopped || waiting.size() >= MOST_WAITING) {
            return;
        }
        try {
            if (DataRecordTransferRequest.isPlainSending(pdu)) {
                waiting.add(new Transfer(
                        from, pdu, DataRecordTransferRequest.of(pdu).records()));
                write();
            } else {
                answer(from, pdu, DataRecordTransferResponse.SERVICE_NOT_SUPPORTED);
            }
        } catch (MalformedException e) {
            LOG.debug("refused records from {}: {}", from, e.getMessage());
            answer(from, pdu, DataRecordTransferResponse.INVALID_MESSAGE_FORMAT);
        }
    }

    /** The requests that come during one write share the next. */
    private void write() {
        if (writing || stopped || waiting.isEmpty()) {
            return;
        }
        writing = true;
        List<Transfer> transfers = List.copyOf(waiting);
        waiting.clear();
        Instant now = env.now();
        env.offload(() -> store.add(transfers.stream().map(Transfer::records).toList(), now))
                .thenDo(receipts -> {
                    for (int i = 0; i < transfers.size(); i++) {
                        acknowledge(transfers.get(i), receipts.get(i));
                    }
                })
                .onFailure(failure -> {
                    LOG.error("charging records are refused: {}", failure.reason());
                    transfers.forEach(transfer ->
                            answer(transfer.from(), transfer.pdu(), DataRecordTransferResponse.NO_RESOURCES_AVAILABLE));
                    return Step.done();
                })
                .always(() -> {
                    writing = false;
                    write();
                });
    }

    private void acknowledge(Transfer transfer, CdrStore.Intake intake) {
        duplicates += transfer.records().size() - intake.added();
        filing.added(intake.added());
        answer(
                transfer.from(),
                transfer.pdu(),
                intake.allReadable()
                        ? DataRecordTransferResponse.ACCEPTED
                        : DataRecordTransferResponse.CDR_DECODING_ERROR);
    }

    private void answer(Endpoint to, GtpPrimePdu request, int cause) {
        socket.send(
                to,
                new DataRecordTransferResponse(cause, List.of(request.sequence()))
                        .pdu()
                        .inVersionOf(request));
    }

    @Override
    public void start() {
        filing.start();
    }

    @Override
    public void serve(Operations operations) {
        operations.query(
                OfcsApi.STATE, () -> env.offload(store::count).map(count -> new OfcsApi.State(count, duplicates)));
        operations.add(OfcsApi.SUM, filter -> env.offload(() -> store.sum(filter)));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.counter("ofcs_duplicates", "Records that came again and were dropped", duplicates);
        return env.offload(store::count).thenDo(count -> metrics.gauge("ofcs_records", "Records in the store", count));
    }

    @Override
    public Step<Void> stop() {
        stopped = true;
        filing.stop();
        return env.offload(() -> {
                    store.close();
                    return true;
                })
                .ignoreValue();
    }
}
