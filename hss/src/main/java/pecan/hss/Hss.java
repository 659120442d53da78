package pecan.hss;

import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.protocols.diameter.s13.MeIdentityCheckRequest;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.diameter.s6a.ResetRequest;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.store.Database;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.store.ServerWatch;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.world.Environment;

/** The HSS. It keeps nothing in memory: the store is read for each request, so an edit takes effect at once. */
public final class Hss implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Hss.class);

    /** How long an MME has to come back and be told of a restart. */
    private static final Duration RESET_PATIENCE = ofMinutes(10);

    private final Environment env;
    private final SubscriberStore store;
    private final Config config;
    private final GroupCommit commits;
    private final ServerWatch server;
    private final DiameterNode diameter;
    private final Authentication authentication;
    private final Cancellations cancellations;
    private final LocationManagement locations;
    private final SubscriberChanges changes;
    private final ImsRegistrations ims;

    /** Takes the store over, and closes it when it stops. */
    public Hss(Environment env, NodeConfig node, SubscriberStore store) {
        this.env = env;
        this.store = store;
        config = node.config();
        diameter = new DiameterNode(env, node, Set.of(Application.S6A, Application.S13, Application.CX), this::handle);
        commits = store.commits(env);
        server = store.watch(env);
        ImsIdentities identities = new ImsIdentities(store, config);
        authentication = new Authentication(env, store, commits, identities);
        ims = new ImsRegistrations(store, commits, identities);
        cancellations = new Cancellations(env, store, commits, diameter);
        locations = new LocationManagement(store, commits, cancellations);
        changes = new SubscriberChanges(env, store, diameter);
    }

    @Override
    public void start() {
        diameter.start();
        server.start();
        cancellations.resume();
        env.offload(store::servingMmes).thenDo(mmes -> mmes.forEach(this::reset));
    }

    @Override
    public @Nullable String waitingFor() {
        return server.waitingFor();
    }

    /** TS 29.272 §5.2.4.1: the store may have been edited or restored while this node was down. */
    private void reset(String mme) {
        long until = env.nanoTime() + RESET_PATIENCE.toNanos();
        diameter.deliver(new ResetRequest(List.of()), diameter.newSession(mme), () -> env.nanoTime() - until < 0);
    }

    private Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        Step<? extends DiameterAnswer> answer = dispatch(request, envelope);
        answer.whenEnded(_ -> {}, failure -> {
            if (failure instanceof StoreFailure) {
                LOG.error("no UE is authenticated or registered: {}", failure.reason());
            }
        });
        return answer;
    }

    private Step<? extends DiameterAnswer> dispatch(DiameterRequest<?> request, Envelope envelope) {
        if (!Database.canHold(envelope.originHost())
                || (request instanceof ServerAssignmentRequest sar && !Database.canHold(sar.serverName()))) {
            return Step.failed(
                    new Refusal(Result.INVALID_AVP_VALUE, "its sender's name is too long to store, or has a NUL"));
        }
        return switch (request) {
            case AuthenticationInformationRequest air ->
                requireServed(air.visitedPlmn()).then(() -> authentication.vectors(air));
            case UpdateLocationRequest ulr -> {
                LOG.debug("IMSI {}: {} updates its location", ulr.imsi(), envelope.originHost());
                yield requireServed(ulr.visitedPlmn()).then(() -> locations.update(ulr, envelope.originHost()));
            }
            case MeIdentityCheckRequest ecr ->
                Step.of(new EquipmentRegister(config.hss().devices()).check(ecr));
            case PurgeUeRequest pur -> locations.purge(pur.imsi(), envelope.originHost());
            case UserAuthorizationRequest uar -> ims.authorize(uar);
            case MultimediaAuthRequest mar -> authentication.challenge(mar);
            case ServerAssignmentRequest sar -> ims.assign(sar);
            case LocationInfoRequest lir -> ims.locate(lir);
            default -> DiameterNode.unsupported();
        };
    }

    private Step<Void> requireServed(Plmn visited) {
        return visited.equals(config.network().plmn()) || config.partners().containsKey(visited)
                ? Step.done()
                : Step.failed(new Refusal(
                        Result.ERROR_ROAMING_NOT_ALLOWED,
                        "its MME is in PLMN " + visited + "; make that network.plmn, or add it under partners"));
    }

    static Subscriber known(SubscriberStore store, Imsi imsi) {
        return store.find(imsi)
                .orElseThrow(() -> new Refusal(
                        Result.ERROR_USER_UNKNOWN,
                        "IMSI " + imsi + " is not a subscriber; \"epc subscribers add\" makes it one"));
    }

    @Override
    public void serve(Operations operations) {
        operations.query(HssApi.STATE, () -> env.offload(() -> new HssApi.State(store.count(), store.registrations())));
        operations.command(HssApi.CHANGE, changes::change);
        operations.command(HssApi.ANNOUNCE, changes::announce);
        operations.command(HssApi.CANCEL_LOCATION, request -> locations.withdraw(request.imsi(), request.reattach()));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        diameter.report(metrics);
        return env.offload(store::count)
                .thenDo(count -> metrics.gauge("hss_subscribers", "Subscribers in the store", count));
    }

    @Override
    public Step<Void> stop() {
        server.stop();
        return diameter.stop()
                .thenDo(commits::stop)
                .then(() -> env.offload(() -> {
                    store.close();
                    return true;
                }))
                .ignoreValue();
    }
}
