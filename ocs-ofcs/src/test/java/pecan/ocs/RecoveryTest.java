package pecan.ocs;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.ocs.ChargingLab.*;

import java.util.*;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Step;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

/** Each report is debited once, whatever is lost, late or restarted. */
@OnEachDbms
class RecoveryTest {
    private final ChargingLab lab;
    private final ChargingLab.Session session;

    RecoveryTest(Dbms dbms) {
        lab = new ChargingLab(dbms, "opening-balance=0.002");
        session = lab.session();
    }

    private long bytesLeft() {
        return lab.account().balance().millionths();
    }

    @Test
    void aRepeatedRequestGetsTheSameAnswerEvenAfterARestart() {
        List<CreditRequest> requests = List.of(
                session.next(RequestType.INITIAL, ask(0)),
                session.next(RequestType.UPDATE, used(0, 1000)),
                session.next(RequestType.TERMINATION, last(0, 100)));
        for (CreditRequest request : requests) {
            CreditAnswer answer = session.send(request);
            OcsApi.Account account = lab.account();
            assertThat(session.send(request)).isEqualTo(answer);
            lab.restartNode();
            assertThat(session.send(request)).isEqualTo(answer);
            assertThat(lab.account()).isEqualTo(account);
        }
        requests.forEach(session::send);

        assertThat(bytesLeft()).isEqualTo(900);
        assertThat(lab.state().sessions()).isEmpty();
    }

    @Test
    void anAnswerThatACrashSwallowsIsGivenToTheRedelivery() {
        session.grant(ask(0));
        lab.node.tap().inject((signal, _) -> signal.names().contains("CreditControlAnswer"));
        Step<CreditAnswer> answer = lab.gateway.deliverForAnswer(
                session.next(RequestType.UPDATE, used(0, 1000)), new DiameterSession(session.id, null), () -> true);
        lab.settle();
        assertThat(bytesLeft()).isEqualTo(1000);

        lab.restartNode();

        assertThat(lab.world.await(answer).services())
                .extracting(ServiceGrant::bytes)
                .containsExactly(1000L);
        assertThat(bytesLeft()).isEqualTo(1000);
    }

    @Test
    void anUpdateThatTheTerminationOvertakesIsDebitedOnce() {
        session.grant(ask(0));
        CreditRequest update = session.next(RequestType.UPDATE, used(0, 500));
        session.end(last(0, 100));

        assertThat(session.send(update).services()).isEmpty();
        session.send(update);

        assertThat(bytesLeft()).isEqualTo(1400);
        assertThat(lab.account().reserved()).isEqualTo(Money.ZERO);
    }

    @Test
    void aSilentSessionExpiresAndItsLastReportIsStillDebitedOnce() {
        session.grant(ask(0));
        lab.world.runFor(ofMinutes(59));
        assertThat(lab.state().sessions()).hasSize(1);
        lab.world.runFor(ofMinutes(9));
        assertThat(lab.state().sessions()).isEmpty();
        assertThat(lab.account().reserved()).isEqualTo(Money.ZERO);

        CreditRequest termination = session.next(RequestType.TERMINATION, last(0, 300));
        session.send(termination);
        session.send(termination);

        assertThat(bytesLeft()).isEqualTo(1700);
    }

    @Test
    void anExpiredSessionGoesOnWithANewReservation() {
        CreditRequest first = session.next(RequestType.INITIAL, used(0, 100));
        session.send(first);
        lab.world.runFor(ofHours(2));

        assertThat(session.send(first).services())
                .extracting(ServiceGrant::bytes)
                .containsExactly(1000L);
        assertThat(lab.account().reserved()).hasToString("0.001");
        assertThat(bytesLeft()).isEqualTo(1900);
    }

    @Test
    void anUnknownSessionIsDebitedIfItNamesTheImsi() {
        CreditRequest nameless = new CreditRequest(RequestType.UPDATE, 4, null, null, null, null, List.of(used(0, 9)));
        CreditRequest named =
                new CreditRequest(RequestType.TERMINATION, 5, IMSI, null, null, null, List.of(last(0, 300)));

        assertThat(session.send(nameless).result()).isEqualTo(Result.UNKNOWN_SESSION_ID);
        session.send(named);
        session.send(named);

        assertThat(bytesLeft()).isEqualTo(1700);
    }

    @Test
    void anOutageOfTheOcsItselfExpiresNothing() {
        session.grant(ask(0));
        lab.node.close();
        lab.world.runFor(ofHours(3));
        lab.startNode();
        lab.world.runFor(ofMinutes(30));

        assertThat(lab.state().sessions()).hasSize(1);
    }

    @Test
    void aGatewayThatRestartsLosesItsReservationsAtOnce() {
        session.grant(ask(0));

        lab.restartGateway();

        assertThat(lab.state().sessions()).isEmpty();
        assertThat(lab.account().reserved()).isEqualTo(Money.ZERO);
    }

    @Test
    void aTopUpWhileTheOcsIsDownReachesTheGatewayLater() {
        session.grant(used(0, 2000));
        lab.node.close();
        new AccountStore(lab.storage, lab.deployment.config().ocsOfcs())
                .topUp(new OcsApi.TopUp(IMSI, Money.parse("1")));

        lab.startNode();

        assertThat(lab.reauthorised).containsExactly(session.id);
    }

    @Test
    void aSessionThatItsGatewayDisownsEnds() {
        session.grant(used(0, 1500));
        lab.reauthorisationResult = Result.UNKNOWN_SESSION_ID;

        lab.topUp("1");

        assertThat(lab.state().sessions()).isEmpty();
    }

    @Test
    void aFailingDiskGrantsNothingAndLosesNoReport() {
        session.grant(ask(0));
        lab.diskFails(AccountStore.FILE, true);
        CreditRequest update = session.next(RequestType.UPDATE, used(0, 500));

        assertThat(session.send(update)).isEqualTo(CreditAnswer.failed(Result.TOO_BUSY));
        Step<CreditAnswer> answer =
                lab.gateway.deliverForAnswer(update, new DiameterSession(session.id, null), () -> true);
        lab.world.runFor(ofMinutes(1));
        assertThat(answer.hasEnded()).isFalse();
        lab.diskFails(AccountStore.FILE, false);

        assertThat(lab.world.await(answer).result()).isEqualTo(Result.SUCCESS);
        assertThat(bytesLeft()).isEqualTo(1500);
    }

    @Test
    void aSessionIdThatNoStoreCanHoldIsRefusedAlone() {
        String huge =
                new Random(1).ints(4000, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
        List<Step<CreditAnswer>> answers = Stream.of("pgw;1;1", "pgw;1;\0", huge, "pgw;1;2")
                .map(id -> lab.gateway.<CreditAnswer>request(
                        lab.session().next(RequestType.INITIAL, ask(0)), new DiameterSession(id, null)))
                .toList();

        assertThat(answers)
                .extracting(answer -> lab.world.await(answer).result())
                .containsExactly(Result.SUCCESS, Result.INVALID_AVP_VALUE, Result.INVALID_AVP_VALUE, Result.SUCCESS);
    }
}
