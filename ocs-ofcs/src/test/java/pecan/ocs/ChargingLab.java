package pecan.ocs;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gy.*;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditReAuthAnswer;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.gy.ReportingReason;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.diameter.gy.ServiceRequest;
import pecan.protocols.diameter.gy.UsedUnits;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Money;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.testing.Dbms;

/** The charging node in a virtual world, with a gateway whose every request the test writes. */
final class ChargingLab {
    static final Imsi IMSI = new Imsi("001010000000001");

    final VirtualWorld world = new VirtualWorld(1);
    final MemoryStorage storage;
    final Deployment deployment;

    /** The sessions for which a re-authorisation has come. */
    final List<String> reauthorised = new ArrayList<>();

    Result reauthorisationResult = Result.LIMITED_SUCCESS;
    VirtualEnvironment node;
    DiameterNode gateway;
    private VirtualEnvironment gatewayEnv;
    private Operations operations;
    private final Dbms dbms;

    /** A millionth buys a byte, unless the settings of ocs-ofcs say otherwise. */
    ChargingLab(Dbms dbms, String... settings) {
        storage = new MemoryStorage(Deployment.of("database.url=" + dbms.emptyDatabase())
                .config()
                .database()
                .url());
        this.dbms = dbms;
        deployment = Deployment.of(
                Stream.concat(Stream.of("tariffs.default={per-megabyte: 1}", "quota-bytes=1000"), Stream.of(settings))
                        .map(setting -> "ocs-ofcs." + setting)
                        .toArray(String[]::new));
        startNode();
        startGateway();
    }

    void startNode() {
        node = world.newEnvironment("ocs-ofcs");
        OcsOfcs started = new OcsOfcs(node, deployment.node("ocs-ofcs"), storage);
        operations = new Operations();
        started.serve(operations);
        started.start();
        world.runFor(ofSeconds(6));
    }

    void restartNode() {
        node.close();
        startNode();
    }

    void restartGateway() {
        gatewayEnv.close();
        startGateway();
    }

    private void startGateway() {
        gatewayEnv = world.newEnvironment("pgw");
        gateway = new DiameterNode(
                gatewayEnv, deployment.node("pgw"), Set.of(Application.GY, Application.RF), (_, envelope) -> {
                    reauthorised.add(envelope.sessionId());
                    return Step.of(new CreditReAuthAnswer(reauthorisationResult));
                });
        gateway.start();
        settle();
    }

    void settle() {
        world.runFor(ofSeconds(1));
    }

    /** Makes a store refuse every write, or take them again. */
    void diskFails(String file, boolean fails) {
        storage.openShared(file, "the store")
                .update((dbms == Dbms.SQLITE ? "PRAGMA query_only = " : "SET default_transaction_read_only = ")
                        + fails);
    }

    <Q, R> R call(Operation<Q, R> operation, Q request) {
        return world.await(operations.call(operation, request));
    }

    void topUp(String amount) {
        call(OcsApi.TOP_UP, new OcsApi.TopUp(IMSI, Money.parse(amount)));
        settle();
    }

    OcsApi.Account account() {
        return call(OcsApi.ACCOUNT, new OcsApi.Holder(IMSI));
    }

    OcsApi.State state() {
        return call(OcsApi.STATE, Operation.NOTHING);
    }

    Session session() {
        return new Session();
    }

    static ServiceRequest ask(long group) {
        return ServiceRequest.first(new RatingGroup(group));
    }

    static ServiceRequest used(long group, long bytes) {
        return used(group, bytes, 0);
    }

    static ServiceRequest used(long group, long bytes, long seconds) {
        UsedUnits units = new UsedUnits(bytes / 4, bytes - bytes / 4, Duration.ofSeconds(seconds));
        return new ServiceRequest(new RatingGroup(group), true, units, ReportingReason.THRESHOLD);
    }

    static ServiceRequest last(long group, long bytes) {
        return new ServiceRequest(
                new RatingGroup(group), false, used(group, bytes).used(), ReportingReason.FINAL);
    }

    final class Session {
        final String id = gateway.newSession().id();
        private int number;

        CreditRequest next(RequestType type, ServiceRequest... services) {
            return new CreditRequest(type, number++, IMSI, null, null, null, List.of(services));
        }

        CreditAnswer send(CreditRequest request) {
            return world.await(gateway.request(request, new DiameterSession(id, null)));
        }

        /** The first request, or an update. */
        List<ServiceGrant> grants(ServiceRequest... services) {
            return send(next(number == 0 ? RequestType.INITIAL : RequestType.UPDATE, services))
                    .services();
        }

        ServiceGrant grant(ServiceRequest service) {
            return grants(service).getFirst();
        }

        CreditAnswer end(ServiceRequest... services) {
            return send(next(RequestType.TERMINATION, services));
        }
    }
}
