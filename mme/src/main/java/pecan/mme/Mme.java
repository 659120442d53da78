package pecan.mme;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Registry;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.s1.S1Connection;
import pecan.mme.s1.S1Server;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.CancelLocationAnswer;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.CancellationType;
import pecan.protocols.identity.Imsi;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeCapabilityInfoIndication;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.document.Names;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The MME. */
public final class Mme implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Mme.class);

    private final Services mme;
    private final NasDispatcher nas;

    public Mme(Environment env, NodeConfig node) {
        Config config = node.config();

        mme = new Services(
                env,
                config,
                new S1Server(env, config, new S1Events()),
                new GtpcEndpoint(env, node.address(), config.gtp(), this::fromSgw),
                new TeidTable<>(env.random()),
                new DiameterNode(env, node, Set.of(Application.S6A), (request, envelope) -> fromHss(request)),
                new Registry(config.gummei(), env.random()));
        nas = new NasDispatcher(mme);
    }

    private final class S1Events implements S1Server.Listener {
        @Override
        public void opened(S1Connection connection, InitialUeMessage first) {
            nas.initial(connection, first);
        }

        @Override
        public void received(S1Connection connection, UeAssociated message) {
            UeContext ue = connection.ue();
            if (ue == null) {
                return;
            }
            switch (message) {
                case UplinkNasTransport transport -> {
                    connection.locate(transport.tai(), transport.cell());
                    nas.uplink(ue, transport.nas());
                }
                case UeCapabilityInfoIndication indication ->
                    ue.device().setRadioCapability(indication.radioCapability());
                case UeContextReleaseRequest request ->
                    ue.connectionEnded("its eNB has released it: " + Names.of(request.cause()), request.cause());
                default -> LOG.debug("{}: {} needs no action", ue, message.name());
            }
        }

        @Override
        public void lost(S1Connection connection, String reason) {
            UeContext ue = connection.ue();
            if (ue != null) {
                ue.connectionEnded(reason, null);
            }
        }
    }

    private void fromSgw(Exchange exchange) {
        exchange.reject(
                mme.teids().find(exchange.teid()) == null
                        ? pecan.protocols.gtpc.Cause.CONTEXT_NOT_FOUND
                        : pecan.protocols.gtpc.Cause.SERVICE_NOT_SUPPORTED);
    }

    /** TS 29.272 §5.2.1.2.2: the answer is a success also for an unknown IMSI, and does not wait for the UE. */
    private Step<? extends DiameterAnswer> fromHss(DiameterRequest<?> request) {
        if (!(request instanceof CancelLocationRequest cancel)) {
            return DiameterNode.unsupported();
        }
        UeContext ue = mme.ues().find(cancel.imsi());
        if (ue != null) {
            ue.locationCancelled();
            if (cancel.type() == CancellationType.SUBSCRIPTION_WITHDRAWAL) {
                ue.agenda()
                        .start(new NetworkDetach(ue, cancel.reattachRequired(), "the HSS has cancelled its location"));
            } else {
                ue.purge();
            }
        }
        return Step.of(new CancelLocationAnswer(Result.SUCCESS));
    }

    @Override
    public void start() {
        mme.diameter().connect(mme.config().hss().address());
    }

    @Override
    public @Nullable String waitingFor() {
        return mme.diameter().hasServer()
                ? null
                : "the HSS at " + mme.config().hss().address();
    }

    @Override
    public void serve(Operations operations) {
        operations.query(MmeApi.STATE, () -> Step.of(state()));
        operations.command(MmeApi.DETACH, request -> {
            UeContext ue = known(request.imsi());
            if (!ue.isRegistered()) {
                throw new Failure(ue + " is not attached");
            }
            return ue.agenda().start(new NetworkDetach(ue, request.reattach(), "by the operator"));
        });
        operations.command(MmeApi.PURGE, request -> {
            UeContext ue = known(request.imsi());
            if (ue.isRegistered()) {
                throw new Failure(ue + " is attached; detach it first");
            }
            return ue.purge();
        });
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("mme_enbs", "eNBs that are set up", mme.s1().state().size());
        metrics.gauge("mme_s1_connections", "UEs' S1 connections", mme.s1().connectionCount());
        metrics.gauge("mme_registered_ues", "UEs that are attached", count(UeContext::isRegistered));
        mme.diameter().report(metrics);
        mme.gtp().paths().report(metrics);
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return Step.all(List.of(mme.s1().stop(), mme.diameter().stop()));
    }

    private UeContext known(Imsi imsi) {
        UeContext ue = mme.ues().find(imsi);
        if (ue == null) {
            throw new Failure("IMSI " + imsi + " is not known to this MME");
        }
        return ue;
    }

    private MmeApi.State state() {
        Collection<UeContext> ues = mme.ues().all();
        List<Holding> holdings = List.of(
                new Holding("S1 connections", mme.s1().connectionCount(), count(UeContext::isConnected)),
                new Holding(
                        "control TEIDs",
                        mme.teids().size(),
                        count(ue -> !ue.sessions().pdns().isEmpty())),
                new Holding(
                        "GUTIs",
                        mme.ues().gutiCount(),
                        ues.stream().mapToInt(ue -> ue.gutis().size()).sum()));
        return new MmeApi.State(
                mme.s1().state(), ues.stream().map(UeContext::state).toList(), holdings);
    }

    private int count(Predicate<UeContext> which) {
        return (int) mme.ues().all().stream().filter(which).count();
    }
}
