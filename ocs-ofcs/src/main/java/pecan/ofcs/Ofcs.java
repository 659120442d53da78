package pecan.ofcs;

import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.CdrFile;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.rf.AccountingAnswer;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.gtp.GtpPrimeSocket;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;

/** The OFCS. A request, in GTP' or in Diameter, is answered only once its records are on the disk. */
public final class Ofcs {
    private static final Logger LOG = LoggerFactory.getLogger(Ofcs.class);

    private final Environment env;
    private final CdrStore store;
    private final GroupCommit commits;
    private final Filing filing;
    private final GtpPrimeSocket socket;
    private String lastComplaint = "";
    private long duplicates;

    public Ofcs(Environment env, NodeConfig node, Storage storage) {
        this.env = env;
        socket = new GtpPrimeSocket(env, node.address(), this::received);
        store = new CdrStore(storage);
        commits = new GroupCommit(env, store.database());
        filing = new Filing(env, node, store, storage);
    }

    public void start() {
        filing.start();
    }

    /** The record is stored as GTP' would have brought it, so it is a duplicate whichever way it comes again. */
    public Step<AccountingAnswer> answer(AccountingRequest request) {
        Cdr cdr = request.toCdr();
        if (cdr == null) {
            return Step.of(new AccountingAnswer(Result.SUCCESS));
        }
        Octets ber = cdr.encode();
        if (ber.length() > CdrFile.LONGEST_RECORD) {
            return Step.failed(new Refusal(Result.UNABLE_TO_COMPLY, "its record is too long for a CDR file"));
        }
        return take(List.of(ber))
                .map(_ -> new AccountingAnswer(Result.SUCCESS))
                .onFailure(_ -> Step.of(new AccountingAnswer(Result.OUT_OF_SPACE)));
    }

    private void received(Endpoint from, GtpPrimePdu pdu) {
        if (pdu.type() != DataRecordTransferRequest.TYPE) {
            return;
        }
        try {
            if (DataRecordTransferRequest.isPlainSending(pdu)) {
                take(DataRecordTransferRequest.of(pdu).records())
                        .whenEnded(
                                intake -> respond(
                                        from,
                                        pdu,
                                        intake.allReadable()
                                                ? DataRecordTransferResponse.ACCEPTED
                                                : DataRecordTransferResponse.CDR_DECODING_ERROR),
                                _ -> respond(from, pdu, DataRecordTransferResponse.NO_RESOURCES_AVAILABLE));
            } else {
                respond(from, pdu, DataRecordTransferResponse.SERVICE_NOT_SUPPORTED);
            }
        } catch (MalformedException e) {
            LOG.debug("refused records from {}: {}", from, e.getMessage());
            respond(from, pdu, DataRecordTransferResponse.INVALID_MESSAGE_FORMAT);
        }
    }

    private void respond(Endpoint to, GtpPrimePdu request, int cause) {
        socket.send(
                to,
                new DataRecordTransferResponse(cause, List.of(request.sequence()))
                        .pdu()
                        .inVersionOf(request));
    }

    private Step<CdrStore.Intake> take(List<Octets> records) {
        Instant now = env.now();
        Step<CdrStore.Intake> stored = commits.submit(() -> store.insert(records, now));
        stored.whenEnded(
                intake -> {
                    lastComplaint = "";
                    duplicates += records.size() - intake.added();
                    filing.added(intake.added());
                },
                failure -> {
                    if (!failure.reason().equals(lastComplaint)) {
                        lastComplaint = failure.reason();
                        LOG.error("charging records are refused: {}", failure.reason());
                    }
                });
        return stored;
    }

    public void serve(Operations operations) {
        operations.query(
                OfcsApi.STATE, () -> env.offload(store::count).map(count -> new OfcsApi.State(count, duplicates)));
        operations.add(OfcsApi.SUM, filter -> env.offload(() -> store.sum(filter)));
    }

    public Step<Void> report(Metrics metrics) {
        metrics.counter("ofcs_duplicates", "Records that came again and were dropped", duplicates);
        return env.offload(store::count).thenDo(count -> metrics.gauge("ofcs_records", "Records in the store", count));
    }

    public Step<Void> stop() {
        commits.stop();
        filing.stop();
        return env.offload(() -> {
                    store.close();
                    return true;
                })
                .ignoreValue();
    }
}
