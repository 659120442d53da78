package pecan.protocols.s1ap;

import java.util.List;
import java.util.stream.Stream;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.RandomValues;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;

/** Seeded messages whose values cover their ranges. */
final class Samples extends RandomValues {
    /** An Identity Request: tshark reads the NAS inside, too. */
    static final Octets NAS = Octets.parse("075501");

    /** The least HandoverPreparationInformation and HandoverCommand of RRC, which tshark reads as well. */
    static final Octets RRC_PREPARATION = Octets.parse("0000");

    static final Octets RRC_COMMAND = Octets.parse("0019000000");

    Samples(long seed) {
        super(seed);
    }

    List<S1apMessage> oneOfEach() {
        MmeUeId mme = new MmeUeId(number(32));
        EnbUeId enb = new EnbUeId(number(24));
        return Stream.of(attach(mme, enb), bearers(mme, enb), handover(mme, enb), configuration())
                .flatMap(List::stream)
                .toList();
    }

    <M extends S1apMessage> M one(Class<M> type) {
        return oneOfEach().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    SourceToTarget sourceToTarget() {
        return new SourceToTarget(RRC_PREPARATION, some(0, this::ebi), cell(), some(1, this::cell));
    }

    List<BearerStatus> statuses() {
        return some(1, () -> new BearerStatus(ebi(), number(32), pick(number(32), -1)));
    }

    SonTransfer son() {
        return new SonTransfer(target(), target(), maybe(new Ipv4Address(random.nextInt())));
    }

    private List<S1apMessage> attach(MmeUeId mme, EnbUeId enb) {
        Octets capability = RadioCapability.wrap(new UeCapabilityInformation(0, RadioCapability.MINIMAL));
        return List.of(
                new S1SetupRequest(enb(), maybe("west 1"), supported(), pick(PagingDrx.values())),
                new S1SetupResponse(maybe("mme.example"), gummei(), number(8)),
                new S1SetupFailure(cause(), maybe(pick(TimeToWait.values())), maybe(diagnostics())),
                new InitialUeMessage(
                        enb,
                        NAS,
                        tai(),
                        cell(),
                        pick(EstablishmentCause.values()),
                        maybe(new STmsi(number(8), number(32))),
                        maybe(gummei())),
                new DownlinkNasTransport(mme, enb, NAS),
                new UplinkNasTransport(mme, enb, NAS, cell(), tai()),
                new NasNonDeliveryIndication(mme, enb, NAS, cause()),
                new InitialContextSetupRequest(
                        mme,
                        enb,
                        rates(),
                        some(1, () -> new ErabToSetUp(ebi(), qos(), tunnel(), maybe(NAS))),
                        algorithms(),
                        new Key(Octets.random(random, 32)),
                        maybe(capability)),
                new InitialContextSetupResponse(mme, enb, some(1, () -> new ErabSetUp(ebi(), tunnel())), causes(0)),
                new InitialContextSetupFailure(mme, enb, cause(), maybe(diagnostics())),
                new UeCapabilityInfoIndication(mme, enb, capability),
                new UeContextReleaseRequest(mme, enb, cause()),
                new UeContextReleaseCommand(mme, maybe(enb), cause()),
                new UeContextReleaseComplete(mme, enb),
                new ErrorIndication(maybe(mme), maybe(enb), maybe(cause()), maybe(diagnostics())),
                new Reset(cause(), some(0, () -> new UeIds(maybe(mme), maybe(enb)))),
                new ResetAcknowledge(some(0, () -> new UeIds(maybe(mme), maybe(enb)))));
    }

    private List<S1apMessage> bearers(MmeUeId mme, EnbUeId enb) {
        return List.of(
                new Paging(
                        number(10),
                        new STmsi(number(8), number(32)),
                        some(1, this::tai),
                        maybe(new PagingEdrx(random.nextInt(14), maybe(number(4))))),
                new ErabSetupRequest(
                        mme, enb, maybe(rates()), some(1, () -> new ErabToSetUp(ebi(), qos(), tunnel(), NAS))),
                new ErabSetupResponse(mme, enb, some(0, () -> new ErabSetUp(ebi(), tunnel())), causes(0)),
                new ErabModifyRequest(mme, enb, maybe(rates()), some(1, () -> new ErabToModify(ebi(), qos(), NAS))),
                new ErabModifyResponse(mme, enb, some(0, this::ebi), causes(0)),
                new UeContextModificationRequest(mme, enb, maybe(rates())),
                new UeContextModificationResponse(mme, enb),
                new UeContextModificationFailure(mme, enb, cause()),
                new ErabReleaseCommand(mme, enb, maybe(rates()), causes(1), maybe(NAS)),
                new ErabReleaseResponse(mme, enb, some(0, this::ebi), causes(0)),
                new ErabReleaseIndication(mme, enb, causes(1)));
    }

    private List<S1apMessage> handover(MmeUeId mme, EnbUeId enb) {
        Octets toTarget = sourceToTarget().encode();
        Octets toSource = new TargetToSource(RRC_COMMAND).encode();
        NextHop nextHop = new NextHop(number(3), new Key(Octets.random(random, 32)));
        return List.of(
                new HandoverRequired(mme, enb, cause(), target(), random.nextBoolean(), toTarget),
                new HandoverCommand(
                        mme, enb, some(0, () -> new ErabForwarding(ebi(), maybe(tunnel()))), causes(0), toSource),
                new HandoverPreparationFailure(mme, enb, cause()),
                new HandoverRequest(
                        mme,
                        cause(),
                        rates(),
                        some(1, () -> new ErabToSetUp(ebi(), qos(), tunnel(), null)),
                        toTarget,
                        algorithms(),
                        nextHop),
                new HandoverRequestAcknowledge(
                        mme,
                        enb,
                        some(1, () -> new ErabAdmitted(ebi(), tunnel(), maybe(tunnel()))),
                        causes(0),
                        toSource),
                new HandoverFailure(mme, cause()),
                new HandoverNotify(mme, enb, cell(), tai()),
                new HandoverCancel(mme, enb, cause()),
                new HandoverCancelAcknowledge(mme, enb),
                new EnbStatusTransfer(mme, enb, StatusContainer.encode(statuses())),
                new MmeStatusTransfer(mme, enb, StatusContainer.encode(statuses())),
                new PathSwitchRequest(
                        enb, some(1, () -> new ErabSetUp(ebi(), tunnel())), mme, cell(), tai(), algorithms()),
                new PathSwitchRequestAcknowledge(
                        mme,
                        enb,
                        maybe(rates()),
                        some(0, () -> new ErabUplink(ebi(), tunnel())),
                        causes(0),
                        nextHop,
                        maybe(algorithms())),
                new PathSwitchRequestFailure(mme, enb, cause()));
    }

    private List<S1apMessage> configuration() {
        return List.of(
                new EnbConfigurationUpdate(maybe("east 2"), random.nextBoolean() ? supported() : List.of()),
                new EnbConfigurationUpdateAcknowledge(),
                new EnbConfigurationUpdateFailure(cause()),
                new MmeConfigurationUpdate(some(0, () -> ServedGummeis.of(gummei())), maybe(number(8))),
                new MmeConfigurationUpdateAcknowledge(),
                new OverloadStart(OverloadAction.values()[number(2)], maybe(1 + number(6))),
                new OverloadStop(),
                new MmeConfigurationUpdateFailure(cause()),
                new EnbConfigurationTransfer(maybe(son().encode())),
                new MmeConfigurationTransfer(maybe(son().encode())));
    }

    private HandoverTarget target() {
        return new HandoverTarget(enb(), tai());
    }

    private List<Tai> supported() {
        return List.of(new Tai(plmn(), 1), new Tai(plmn(), 1), new Tai(plmn(), 2 + number(15)));
    }

    private List<ErabCause> causes(int least) {
        return some(least, () -> new ErabCause(ebi(), cause()));
    }

    private Tai tai() {
        return new Tai(plmn(), number(16));
    }

    private Cause cause() {
        return pick(Cause.values());
    }
}
