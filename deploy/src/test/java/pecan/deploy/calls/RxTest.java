package pecan.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortCause;
import pecan.protocols.diameter.rx.AbortSessionAnswer;
import pecan.protocols.diameter.rx.AbortSessionRequest;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaFlow;
import pecan.protocols.diameter.rx.MediaReAuthAnswer;
import pecan.protocols.diameter.rx.MediaReAuthRequest;
import pecan.protocols.diameter.rx.MediaType;
import pecan.protocols.diameter.rx.SessionTerminationRequest;
import pecan.protocols.diameter.rx.SpecificAction;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.BitRate;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Step;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** The PCRF as any application function meets it. */
class RxTest {
    private final Lab lab = new Lab("diameter.unknown-peers=accept");
    private final List<DiameterRequest<?>> heard = new ArrayList<>();
    private final DiameterNode af = connect();
    private final Ue phone = lab.attachedPhone();
    private final UeAddress address =
            UeAddress.of(phone.registration().pdns().getFirst().ipv4());
    private final DiameterSession rx = af.newSession();

    private DiameterNode connect() {
        DiameterNode node = new DiameterNode(
                lab.world.newEnvironment("af"),
                Deployment.of("ims.enabled=true").node("ims"),
                Set.of(Application.RX),
                (request, envelope) -> {
                    heard.add(request);
                    return Step.of(
                            request instanceof AbortSessionRequest
                                    ? new AbortSessionAnswer(Result.SUCCESS)
                                    : new MediaReAuthAnswer(Result.SUCCESS));
                });
        node.start();
        return node;
    }

    private static MediaComponent medium(int number, MediaType type, String rate, FlowStatus status) {
        List<IpFilterRule> flows = Stream.of(
                        "permit out 17 from 192.0.2.1 500%d to any", "permit in 17 from any to 192.0.2.1 500%d")
                .map(text -> IpFilterRule.parse(text.formatted(number)))
                .toList();
        return new MediaComponent(
                number,
                type,
                BitRate.parse(rate),
                BitRate.parse(rate),
                null,
                null,
                status,
                List.of(new MediaFlow(1, flows, null, MediaFlow.Usage.NO_INFORMATION, null, null)));
    }

    private Result ask(UeAddress ue, MediaComponent... media) {
        Result result = lab.await(af.request(
                        new AaRequest(
                                null,
                                ue,
                                List.of(media),
                                false,
                                List.of(
                                        SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION,
                                        SpecificAction.RELEASE_OF_BEARER),
                                false),
                        rx))
                .result();
        lab.settle();
        return result;
    }

    private Result end() {
        Result result = lab.await(af.request(new SessionTerminationRequest(TerminationCause.LOGOUT), rx))
                .result();
        lab.settle();
        return result;
    }

    private int arrivingOfTen() {
        Flow flow = lab.flow(phone, address.ipv4(), 5001, Direction.DOWNLINK, 10);
        lab.settle();
        return lab.tally(flow).received();
    }

    @Test
    void aRuleWaitsBehindItsGateUntilAChangeThatNamesOnlyTheStatusOpensIt() {
        assertThat(ask(address, medium(1, MediaType.AUDIO, "512kbps", FlowStatus.DISABLED)))
                .isEqualTo(Result.SUCCESS);
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        assertThat(heard)
                .containsExactly(
                        new MediaReAuthRequest(List.of(SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION), List.of(1)));
        assertThat(arrivingOfTen()).isZero();

        ask(null, new MediaComponent(1, null, null, null, null, null, FlowStatus.ENABLED, List.of()));
        assertThat(arrivingOfTen()).isEqualTo(10);
        assertThat(heard).hasSize(1);

        assertThat(end()).isEqualTo(Result.SUCCESS);
        assertThat(Lab.qcis(phone)).containsExactly(9);
        assertThat(end()).isEqualTo(Result.UNKNOWN_SESSION_ID);
    }

    @Test
    void oneLostBearerIsReportedAndTheLastAbortsTheSession() {
        ask(address, medium(1, MediaType.AUDIO, "64kbps", null), medium(2, MediaType.VIDEO, "256kbps", null));

        lab.finish(lab.atEnb(phone).dropBearer(new Ebi(7)));
        assertThat(heard.getLast())
                .isEqualTo(new MediaReAuthRequest(List.of(SpecificAction.RELEASE_OF_BEARER), List.of(2)));
        lab.finish(lab.atEnb(phone).dropBearer(new Ebi(6)));
        assertThat(heard.getLast()).isEqualTo(new AbortSessionRequest(AbortCause.BEARER_RELEASED));
    }

    @Test
    void whatCannotBeGrantedIsRefusedWithItsOwnResultAndLeavesNothing() {
        assertThat(ask(UeAddress.parse("10.45.9.9"), medium(1, MediaType.AUDIO, "64kbps", null)))
                .isEqualTo(Result.IP_CAN_SESSION_NOT_AVAILABLE);
        assertThat(ask(address, medium(1, MediaType.VIDEO, "5Mbps", null)))
                .isEqualTo(Result.REQUESTED_SERVICE_NOT_AUTHORIZED);
        assertThat(ask(address, medium(1, MediaType.AUDIO, "0bps", null)))
                .isEqualTo(Result.INVALID_SERVICE_INFORMATION);

        assertThat(lab.await(lab.core.ask("pcrf", PcrfApi.STATE)).applications())
                .isEmpty();
        assertThat(Lab.qcis(phone)).containsExactly(9);
    }
}
