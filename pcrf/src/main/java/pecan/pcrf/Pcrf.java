package pecan.pcrf;

import pecan.protocols.diameter.gx.RuleInstall;
import pecan.protocols.diameter.gx.Decision;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The PCRF, and the IP-CAN sessions that it has authorised. */
public final class Pcrf implements CoreNode {
    private final PcrfConfig config;
    private final DiameterNode diameter;
    private final Map<String, PcrfApi.Session> sessions = new LinkedHashMap<>();

    public Pcrf(Environment env, NodeConfig node) {
        config = node.config().pcrf();
        diameter = new DiameterNode(env, node, Set.of(Application.GX), this::handle);
        diameter.listen();
    }

    private Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        if (!(request instanceof CreditControlRequest ccr)) {
            return DiameterNode.unsupported();
        }
        String id = envelope.sessionId();
        if (id == null) {
            throw new Refusal(Result.MISSING_AVP, "it has no Session-Id");
        }
        if (ccr.type() == RequestType.INITIAL) {
            return Step.of(establish(id, envelope.originHost(), ccr));
        }
        PcrfApi.Session session = ccr.type() == RequestType.TERMINATION ? sessions.remove(id) : sessions.get(id);
        if (session == null) {
            return Step.of(CreditControlAnswer.failed(Result.UNKNOWN_SESSION_ID));
        }
        return Step.of(
                ccr.type() == RequestType.UPDATE
                        ? decide(session.apn(), ccr)
                        : CreditControlAnswer.of(Decision.NONE));
    }

    private CreditControlAnswer establish(String id, String gateway, CreditControlRequest request) {
        Imsi imsi = request.imsi();
        Apn apn = request.apn();
        if (imsi == null || apn == null) {
            return CreditControlAnswer.failed(Result.ERROR_INITIAL_PARAMETERS);
        }
        sessions.put(id, new PcrfApi.Session(id, gateway, imsi, apn.networkIdentifier(), request.ueAddress()));
        return decide(apn.networkIdentifier(), request);
    }

    /** What the APN's policy does not name is granted as asked for, which is as subscribed. */
    private CreditControlAnswer decide(Apn apn, CreditControlRequest request) {
        PcrfConfig.DefaultBearer policy =
                config.apns().getOrDefault(apn, new PcrfConfig.DefaultBearer(null, null, null));
        BearerQos qos = request.qos();
        if (qos != null) {
            Arp arp = qos.arp();
            qos = new BearerQos(
                    requireNonNullElse(policy.qci(), qos.qci()),
                    new Arp(
                            requireNonNullElse(policy.priority(), arp.priority()),
                            arp.mayPreempt(),
                            arp.preemptable()));
        }
        return CreditControlAnswer.of(new Decision(List.of(), List.of(), RuleInstall.NONE, null,
                policy.ambr() == null ? request.ambr() : policy.ambr().rates(),
                qos, List.of()));
    }

    @Override
    public void serve(Operations operations) {
        operations.query(PcrfApi.STATE, () -> Step.of(new PcrfApi.State(List.copyOf(sessions.values()))));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        diameter.report(metrics);
        metrics.gauge("pcrf_sessions", "Open Gx sessions", sessions.size());
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return diameter.stop();
    }
}
