package pecan.mme;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Collisions;
import pecan.mme.context.Registry;
import pecan.mme.context.Selection;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.handover.PathSwitch;
import pecan.mme.handover.S1Handover;
import pecan.mme.idle.Drain;
import pecan.mme.overload.Overload;
import pecan.mme.s1.S1Connection;
import pecan.mme.s1.S1Server;
import pecan.mme.session.PdnDisconnect;
import pecan.mme.session.Restoration;
import pecan.mme.session.SubscriptionUpdate;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.CancelLocationAnswer;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.CancellationType;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataAnswer;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataRequest;
import pecan.protocols.diameter.s6a.InsertSubscriberDataAnswer;
import pecan.protocols.diameter.s6a.InsertSubscriberDataRequest;
import pecan.protocols.diameter.s6a.ResetAnswer;
import pecan.protocols.diameter.s6a.ResetRequest;
import pecan.protocols.gtpc.ConfigurationTransferTunnel;
import pecan.protocols.gtpc.TargetEnb;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabReleaseIndication;
import pecan.protocols.s1ap.HandoverRequired;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.NasNonDeliveryIndication;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeCapabilityInfoIndication;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.document.Names;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The MME. */
public final class Mme implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Mme.class);

    private final Services mme;
    private final NasDispatcher nas;
    private final GtpDispatcher gtp;
    private final MmeOperations operations;
    private final Drain drain;

    public Mme(Environment env, NodeConfig node) {
        Config config = node.config();
        mme = new Services(
                env,
                config,
                new S1Server(env, config, new S1Events()),
                new GtpcEndpoint(env, node.address(), config.gtp(), this::fromGtpPeer),
                new TeidTable<>(env.random()),
                new DiameterNode(
                        env,
                        node,
                        config.mme().equipmentCheck() == MmeConfig.EquipmentCheck.OFF
                                ? Set.of(Application.S6A)
                                : Set.of(Application.S6A, Application.S13),
                        (request, envelope) -> fromHss(request)),
                new Registry(config.gummei(), env.random()),
                new Selection(env, node),
                new Collisions(),
                new Overload(env, config.mme()));
        mme.gtp().onPeerLost(peer -> Restoration.sgwLost(mme, peer));
        nas = new NasDispatcher(mme);
        gtp = new GtpDispatcher(mme);
        drain = new Drain(mme);
        operations = new MmeOperations(mme, drain);
    }

    private final class S1Events implements S1Server.Listener {
        @Override
        public void opened(S1Connection connection, InitialUeMessage first) {
            nas.initial(connection, first);
        }

        @Override
        public void received(UeContext ue, UeAssociated message) {
            switch (message) {
                case UplinkNasTransport transport -> {
                    ue.connection().locate(transport.tai(), transport.cell());
                    nas.uplink(ue, transport.nas());
                }
                case NasNonDeliveryIndication returned -> {
                    ue.nas().notDelivered(returned.nas());
                    ue.agenda().yieldToHandover();
                }
                case UeCapabilityInfoIndication indication ->
                    ue.device().setRadioCapability(indication.radioCapability());
                case UeContextReleaseRequest request -> {
                    ue.connectionEnded("its eNB has released it: " + Names.of(request.cause()), request.cause());
                    // TS 23.401 §5.3.5 step 8: no rate can be guaranteed to a UE that is lost.
                    if (request.cause() == Cause.RADIO_CONNECTION_WITH_UE_LOST) {
                        ue.sessions().release(bearer -> bearer.qos().qci().isGuaranteed());
                    }
                }
                case ErabReleaseIndication indication ->
                    PdnDisconnect.byEnb(
                            ue,
                            indication.released().stream().map(ErabCause::ebi).toList());
                case HandoverRequired required -> ue.agenda().start(new S1Handover(ue, required));
                default -> LOG.debug("{}: {} needs no action", ue, message.name());
            }
        }

        @Override
        public void switched(UeContext ue, PathSwitchRequest request) {
            ue.agenda().start(new PathSwitch(ue, request));
        }

        @Override
        public void lost(UeContext ue, String reason) {
            ue.connectionEnded(reason, null);
        }

        @Override
        public void transfer(HandoverTarget target, Octets son) {
            mme.selection()
                    .mmeFor(target.tai())
                    .thenDo(found -> found.ifPresent(other -> mme.gtp()
                            .tell(
                                    new TunnelEndpoint(other, Teid.ZERO),
                                    new ConfigurationTransferTunnel(son, new TargetEnb(target.enb(), target.tai())))));
        }
    }

    private void fromGtpPeer(Exchange exchange) {
        gtp.received(exchange);
    }

    private Step<? extends DiameterAnswer> fromHss(DiameterRequest<?> request) {
        return switch (request) {
            case CancelLocationRequest cancel -> cancelLocation(cancel);
            case InsertSubscriberDataRequest insert ->
                Step.of(new InsertSubscriberDataAnswer(
                        SubscriptionUpdate.insert(mme.ues().find(insert.imsi()), insert.change())));
            case DeleteSubscriberDataRequest delete ->
                Step.of(new DeleteSubscriberDataAnswer(
                        SubscriptionUpdate.delete(mme.ues().find(delete.imsi()), delete)));
            case ResetRequest reset -> {
                Restoration.hssReset(mme, reset);
                yield Step.of(new ResetAnswer(Result.SUCCESS));
            }
            default -> DiameterNode.unsupported();
        };
    }

    /** TS 29.272 §5.2.1.2.2: the answer is a success also for an unknown IMSI, and does not wait for the UE. */
    private Step<CancelLocationAnswer> cancelLocation(CancelLocationRequest cancel) {
        UeContext ue = mme.ues().find(cancel.imsi());
        if (ue != null) {
            boolean current = ue.hss().cancelled();
            if (cancel.type() == CancellationType.SUBSCRIPTION_WITHDRAWAL) {
                NetworkDetach.page(ue, cancel.reattachRequired(), "the HSS has cancelled its location");
            } else if (current || (!ue.isRegistered() && ue.agenda().running() == null)) {
                // Otherwise the UE has come back since it left for the MME that the HSS speaks of.
                ue.agenda().start(NetworkDetach.implicit(ue, "it has registered at another MME"));
            }
        }
        return Step.of(new CancelLocationAnswer(Result.SUCCESS));
    }

    @Override
    public void start() {
        mme.diameter().start();
    }

    @Override
    public @Nullable String waitingFor() {
        return drain.isUnderWay() ? "its UEs to leave" : mme.diameter().lacking(Application.S6A);
    }

    @Override
    public void serve(Operations served) {
        operations.serve(served);
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        operations.report(metrics);
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return Step.all(List.of(mme.s1().stop(), mme.diameter().stop()));
    }
}
