package pecan.pcrf;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.diameter.gx.UsageReport;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.RatePair;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.testing.Dbms;

/** A PCRF in a virtual world, and a P-GW that does only what a test tells it. */
final class Bench implements AutoCloseable {
    static final Imsi IMSI = new Imsi("001010000000001");
    static final Apn INTERNET = new Apn("internet");
    static final Apn IMS = new Apn("ims");
    static final BitRates SUBSCRIBED = BitRates.eachWay(BitRate.mbps(100));

    private static final String CONFIG = """
            apns: {internet: {}, ims: {pool: 10.46.0.0/24}}
            pgw:
              rules: {p2p: {mbr: 100kbps}}
            pcrf:
              rules:
                voice: {qci: 1, gbr: 64kbps, priority: 2, flows: [{protocol: udp}]}
                video: {qci: 7, mbr: 2Mbps}
              profiles:
                gold: {qci: 8, priority: 3, ambr: 50Mbps, rules: [voice, p2p], online: true}
                silver: {qci: 8, priority: 3, ambr: 10Mbps, rules: [video, p2p]}
                capped: {allowance: {bytes: 4000, then: slow}}
                slow: {ambr: 1Mbps, allowance: {bytes: 400, then: crawl}}
                crawl: {ambr: 64kbps, ue-requests: {qcis: []}}
                roving: {ambr: 5Mbps, areas: [{tacs: [7, 8], profile: silver}]}
              apns: {ims: gold}
            """;

    final VirtualWorld world = new VirtualWorld(1);
    final List<ReAuthRequest> pushed = new ArrayList<>();
    Supplier<Step<ReAuthAnswer>> reply = () -> Step.of(ReAuthAnswer.accepted(List.of()));

    private Deployment core = new Deployment(List.of(Yaml.parse(CONFIG, "bench.yaml")));
    private final MemoryStorage storage;
    private VirtualEnvironment pcrfEnv;
    private VirtualEnvironment pgwEnv;
    private Operations operations;
    private DiameterNode pgw;

    Bench() {
        this(Dbms.SQLITE);
    }

    Bench(Dbms dbms) {
        storage = new MemoryStorage(Deployment.of("database.url=" + dbms.emptyDatabase())
                .config()
                .database()
                .url());
        startPcrf();
        startPgw();
    }

    /** One session, as the P-GW sees it. */
    final class Connection {
        final String id = pgw.newSession().id();
        final Decision first;
        private int number;

        Connection(Apn apn) {
            first = send(CreditControlRequest.initial(
                                    IMSI,
                                    null,
                                    UeAddress.parse("10.45.0.2"),
                                    apn,
                                    SUBSCRIBED,
                                    new BearerQos(new Qci(9), new Arp(8, false, true)))
                            .withLocation(in(1)))
                    .decision();
        }

        CreditControlAnswer send(CreditControlRequest request) {
            CreditControlAnswer answer = world.await(pgw.request(request, new DiameterSession(id, null)));
            settle();
            return answer;
        }

        CreditControlAnswer update(UnaryOperator<CreditControlRequest> content) {
            return send(content.apply(CreditControlRequest.update(++number)));
        }

        Decision report(RuleReport report) {
            return update(request -> request.withReports(List.of(report))).decision();
        }

        Decision use(long bytes) {
            return update(request -> request.withUsage(usage(bytes))).decision();
        }

        void end(long bytes) {
            send(CreditControlRequest.termination(++number, TerminationCause.LOGOUT)
                    .withUsage(usage(bytes)));
        }
    }

    Connection connect(Apn apn) {
        return new Connection(apn);
    }

    static List<UsageReport> usage(long bytes) {
        return List.of(new UsageReport("allowance", 0, bytes));
    }

    static UserLocation in(int tac) {
        return new UserLocation(new Tai(new Plmn("001", "01"), tac), null);
    }

    static BitRates rate(String text) {
        return RatePair.parse(text).rates();
    }

    static List<String> installed(Decision decision) {
        return Stream.concat(
                        decision.install().dynamic().stream().map(RuleDefinition::name),
                        decision.install().predefined().stream())
                .toList();
    }

    /** Lets no time pass. */
    <Q, R> Step<R> send(Operation<Q, R> operation, Q request) {
        return operations.call(operation, request);
    }

    <Q, R> Step<R> start(Operation<Q, R> operation, Q request) {
        Step<R> step = send(operation, request);
        settle();
        return step;
    }

    <Q, R> R call(Operation<Q, R> operation, Q request) {
        return world.await(start(operation, request));
    }

    void assign(String profile) {
        call(PcrfApi.ASSIGN, new PcrfApi.Assign(IMSI, null, profile));
    }

    Step<Operation.Nothing> install(String rule) {
        return start(PcrfApi.INSTALL, new PcrfApi.Install(IMSI, null, rule, null));
    }

    PcrfApi.Policy show() {
        return call(PcrfApi.SHOW, new PcrfApi.Show(IMSI));
    }

    /** Those of the first session, as "name STATUS". */
    List<String> rules() {
        return show().sessions().getFirst().rules().stream()
                .map(rule -> rule.name() + " " + rule.status())
                .toList();
    }

    Decision lastPush() {
        return pushed.getLast().decision();
    }

    void settle() {
        world.runFor(ofMillis(50));
    }

    void restartPcrf() {
        pcrfEnv.close();
        startPcrf();
        world.runFor(ofMinutes(2));
    }

    /** From now on the PCRF takes the P-GW for someone else's. */
    void disownPgw() {
        reconfigure("external=pgw");
    }

    void reconfigure(String... settings) {
        core = new Deployment(List.of(Yaml.parse(CONFIG, "bench.yaml")))
                .with(Stream.of(settings).map(Yaml::setting).toList());
        restartPcrf();
    }

    void restartPgw() {
        pgwEnv.close();
        world.runFor(ofSeconds(2));
        startPgw();
    }

    private void startPcrf() {
        pcrfEnv = world.newEnvironment("pcrf");
        operations = new Operations();
        new Pcrf(pcrfEnv, core.node("pcrf"), storage).serve(operations);
    }

    private void startPgw() {
        pgwEnv = world.newEnvironment("pgw");
        pgw = new DiameterNode(pgwEnv, core.node("pgw"), Set.of(Application.GX), (request, _) -> {
            pushed.add((ReAuthRequest) request);
            return reply.get();
        });
        pgw.start();
        settle();
    }

    @Override
    public void close() {
        storage.close();
    }
}
