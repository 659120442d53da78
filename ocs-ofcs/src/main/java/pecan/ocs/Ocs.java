package pecan.ocs;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditReAuthRequest;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.Database;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.store.ServerWatch;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** The OCS. All its state is in the store, and a request is answered only once its effect is on the disk. */
final class Ocs {
    private static final Logger LOG = LoggerFactory.getLogger(Ocs.class);

    /** A session expires at most this part of Tcc late. */
    private static final int SWEEPS_IN_TCC = 8;

    private final Environment env;
    private final OcsOfcsConfig config;
    private final DiameterNode diameter;
    private final AccountStore store;
    private final CreditControl control;
    private final GroupCommit commits;
    private final ServerWatch server;
    private Timer sweep = Timer.NONE;
    private String lastComplaint = "";
    private long refusals;

    Ocs(Environment env, OcsOfcsConfig config, DiameterNode diameter, Storage storage) {
        this.env = env;
        this.config = config;
        this.diameter = diameter;
        store = new AccountStore(storage, config);
        control = new CreditControl(store.database(), config);
        commits = new GroupCommit(env, store.database());
        server = new ServerWatch(env, store.database());
        diameter.onPeerState((gateway, stateId) -> freeCredit(() -> control.gatewayConnected(gateway, stateId)));
    }

    /** The gateways could not be heard while this node was down, so each has a whole Tcc from now. */
    void start() {
        server.start();
        sweep = env.schedule(config.sessionTimeout(), this::sweep);
    }

    /** When the disk fails, nothing has been debited, and "too busy" has the gateway send its report again. */
    Step<CreditAnswer> answer(CreditRequest request, Envelope envelope) {
        String id = requireNonNull(envelope.sessionId());
        if (!Database.canHold(id) || !Database.canHold(envelope.originHost())) {
            return Step.of(CreditAnswer.failed(Result.INVALID_AVP_VALUE));
        }
        Instant now = env.now();
        return commits.submit(() -> control.serve(request, id, envelope.originHost(), now))
                .map(outcome -> {
                    lastComplaint = "";
                    explain(request, outcome.answer());
                    // After the answer, which may be for one of these sessions.
                    if (!outcome.toReauthorise().isEmpty()) {
                        env.execute(() -> reauthorise(outcome.toReauthorise()));
                    }
                    return outcome.answer();
                })
                .onFailure(failure -> {
                    complain(failure);
                    return Step.of(CreditAnswer.failed(Result.TOO_BUSY));
                });
    }

    void serve(Operations operations) {
        operations.query(OcsApi.STATE, () -> env.offload(store::state));
        operations.add(OcsApi.ACCOUNTS, page -> env.offload(() -> new OcsApi.Accounts(store.page(page.after()))));
        operations.add(
                OcsApi.ACCOUNT,
                holder -> env.offload(() -> store.find(holder.imsi()))
                        .map(found -> found.orElseThrow(() -> new Failure(AccountStore.noAccount(holder.imsi())))));
        operations.add(
                OcsApi.TOP_UP,
                topUp -> env.offload(() -> store.topUp(topUp)).map(account -> {
                    LOG.info("IMSI {}: topped up by {} to {}", account.imsi(), topUp.amount(), account.balance());
                    freeCredit(() -> control.starved(topUp.imsi()));
                    return account;
                }));
    }

    @Nullable
    String waitingFor() {
        return server.waitingFor();
    }

    Step<Void> report(Metrics metrics) {
        metrics.counter("ocs_refusals", "Requests for quota that were refused for lack of credit", refusals);
        return env.offload(store::openSessions)
                .thenDo(count -> metrics.gauge("ocs_sessions", "Open credit-control sessions", count));
    }

    Step<Void> stop() {
        sweep.cancel();
        server.stop();
        commits.stop();
        return env.offload(() -> {
                    store.close();
                    return true;
                })
                .ignoreValue();
    }

    private void sweep() {
        Instant now = env.now();
        freeCredit(() -> control.sweep(now));
        sweep = env.schedule(config.sessionTimeout().dividedBy(SWEEPS_IN_TCC), this::sweep);
    }

    /** @param change gives the sessions that may now have more */
    private void freeCredit(Supplier<List<OcsApi.Session>> change) {
        commits.submit(change).whenEnded(this::reauthorise, this::complain);
    }

    /** RFC 4006 §5.5. A gateway that cannot be told now is told when it connects, or asks when its validity ends. */
    private void reauthorise(List<OcsApi.Session> sessions) {
        for (OcsApi.Session session : sessions) {
            diameter.request(new CreditReAuthRequest(null), new DiameterSession(session.id(), session.gateway()))
                    .whenEnded(
                            answer -> {
                                if (answer.result().equals(Result.UNKNOWN_SESSION_ID)) {
                                    freeCredit(() -> control.expire(List.of(session)));
                                }
                            },
                            failure -> LOG.info(
                                    "IMSI {}: its gateway is not told of new credit: {}",
                                    session.imsi(),
                                    failure.reason()));
        }
    }

    private void explain(CreditRequest request, CreditAnswer answer) {
        Imsi imsi = request.imsi();
        if (imsi != null && answer.result().equals(Result.USER_UNKNOWN)) {
            LOG.info("{}, as does ocs-ofcs.opening-balance", AccountStore.noAccount(imsi));
        } else if (imsi != null) {
            LOG.debug("IMSI {}: its P-GW's {} request for credit is answered", imsi, request.type());
        }
        for (ServiceGrant grant : answer.services()) {
            refusals += grant.result().isSuccess() ? 0 : 1;
        }
    }

    private void complain(Failure failure) {
        if (!failure.reason().equals(lastComplaint)) {
            lastComplaint = failure.reason();
            LOG.error("no credit is granted or debited: {}", failure.reason());
        }
    }
}
