package pecan.ocs;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.ocs.ChargingLab.*;

import java.util.*;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gy.FinalUnit;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

/** What a balance buys. */
@OnEachDbms
class GrantsTest {
    private final Dbms dbms;

    GrantsTest(Dbms dbms) {
        this.dbms = dbms;
    }

    @Test
    void creditRunsOutWithAFinalGrantAndComesBackWithATopUp() {
        ChargingLab lab = new ChargingLab(dbms);
        lab.topUp("0.0015");
        ChargingLab.Session session = lab.session();
        RatingGroup group = new RatingGroup(7);

        assertThat(session.grant(ask(7)))
                .isEqualTo(new ServiceGrant(group, Result.SUCCESS, 1000L, null, 200L, null, ofMinutes(30), null));
        assertThat(lab.account().reserved()).hasToString("0.001");
        lab.topUp("0");
        assertThat(lab.reauthorised).isEmpty();
        assertThat(session.grant(used(7, 800)))
                .isEqualTo(new ServiceGrant(
                        group, Result.SUCCESS, 700L, null, null, null, ofMinutes(30), FinalUnit.TERMINATE));
        ServiceGrant refusal = session.grant(used(7, 760));
        assertThat(refusal.result()).isEqualTo(Result.CREDIT_LIMIT_REACHED);
        assertThat(refusal.finalUnit()).isNull();
        assertThat(lab.account().balance()).hasToString("-0.00006");

        lab.topUp("1");
        assertThat(lab.reauthorised).containsExactly(session.id);
        assertThat(session.grant(ask(7)).bytes()).isEqualTo(1000);
        session.end(last(7, 40));
        assertThat(lab.account())
                .isEqualTo(new OcsApi.Account(
                        IMSI,
                        Money.parse("0.9999"),
                        Money.ZERO,
                        List.of(new OcsApi.Usage(7, 400, 1200, 0)),
                        List.of()));
        assertThat(lab.state().bytesOf(lab.deployment.node("pgw").diameterHost(), lab.gateway.sessionPrefix()))
                .isEqualTo(1600);
    }

    @Test
    void aRedirectionComesWithTheLastGrantAndWithARefusal() {
        ChargingLab lab = new ChargingLab(
                dbms, "final-action=redirect", "redirect-url=http://192.0.2.1/pay", "opening-balance=0.001");
        ChargingLab.Session session = lab.session();

        assertThat(List.of(session.grant(ask(0)), session.grant(used(0, 1000))))
                .allMatch(grant -> FinalUnit.redirect("http://192.0.2.1/pay").equals(grant.finalUnit()))
                .extracting(ServiceGrant::result)
                .containsExactly(Result.SUCCESS, Result.CREDIT_LIMIT_REACHED);
    }

    @Test
    void anImsiWithoutAnAccountIsUnknown() {
        ChargingLab lab = new ChargingLab(dbms);
        ChargingLab.Session session = lab.session();

        assertThat(session.send(session.next(RequestType.INITIAL, ask(0))).result())
                .isEqualTo(Result.USER_UNKNOWN);
        assertThatThrownBy(lab::account).hasMessageContaining("epc account top-up");
    }

    @Test
    void groupsShareWhatThereIsAndFreeTrafficNeedsNothing() {
        ChargingLab lab =
                new ChargingLab(dbms, "tariffs.3={per-megabyte: 0.1}", "tariffs.4={}", "opening-balance=0.0007");

        assertThat(lab.session().grants(ask(1), ask(2), ask(3), ask(4)))
                .extracting(grant -> grant.bytes() + (grant.finalUnit() == null ? "" : " final"))
                .containsExactly("300 final", "300 final", "1000 final", "1000");
    }

    @Test
    void aGrantIsNeverLessThanTheRestOfTheOneBefore() {
        ChargingLab lab = new ChargingLab(dbms, "opening-balance=0.002");
        ChargingLab.Session session = lab.session();
        ChargingLab.Session other = lab.session();
        session.grant(ask(0));
        other.grant(ask(0));
        other.end(last(0, 2400));

        assertThat(session.grant(used(0, 300)).bytes()).isEqualTo(700);
    }

    @Test
    void creditThatOneSessionGivesBackIsOfferedToAnother() {
        ChargingLab lab = new ChargingLab(dbms, "opening-balance=0.001");
        ChargingLab.Session first = lab.session();
        ChargingLab.Session second = lab.session();
        first.grant(ask(0));
        assertThat(second.grant(ask(0)).result()).isEqualTo(Result.CREDIT_LIMIT_REACHED);

        first.end(last(0, 100));
        lab.settle();

        assertThat(lab.reauthorised).containsExactly(second.id);
        assertThat(second.grant(ask(0)).bytes()).isEqualTo(900);
    }

    @Test
    void timeIsGrantedAndChargedWhereItHasAPrice() {
        ChargingLab lab = new ChargingLab(dbms, "tariffs.1={per-minute: 1}", "opening-balance=7");
        ChargingLab.Session session = lab.session();

        ServiceGrant first = session.grant(ask(1));
        assertThat(Arrays.asList(first.bytes(), first.time(), first.timeThreshold()))
                .containsExactly(null, ofMinutes(5), ofMinutes(1));
        ServiceGrant second = session.grant(used(1, 1_000_000, 241));
        assertThat(second.time()).isEqualTo(ofSeconds(179));
        assertThat(second.finalUnit()).isNotNull();
        session.grant(used(1, 0, 179));
        assertThat(lab.account().balance()).isEqualTo(Money.ZERO);
    }

    @Test
    void volumeAndTimeShrinkAlike() {
        ChargingLab lab = new ChargingLab(dbms, "tariffs.1={per-minute: 1, per-megabyte: 5000}", "opening-balance=1");

        ServiceGrant grant = lab.session().grant(ask(1));

        assertThat(grant.bytes() + " " + grant.time().toSeconds()).isEqualTo("100 30");
    }

    @Test
    void reportsTooSmallToCostAMillionthAddUp() {
        ChargingLab lab = new ChargingLab(dbms, "tariffs.1={per-megabyte: 0.01}", "opening-balance=1");
        ChargingLab.Session session = lab.session();
        for (int i = 0; i < 100; i++) {
            session.grant(used(1, 7));
        }

        assertThat(lab.account().balance()).hasToString("0.999993");
    }

    @Test
    void theLargestReportAtTheHighestPriceOverflowsNothing() {
        ChargingLab lab = new ChargingLab(dbms, "tariffs.1={per-megabyte: 999999999999}");

        lab.topUp("999999999999");
        assertThatThrownBy(() -> lab.topUp("1")).hasMessageContaining("cannot exceed");
        assertThat(lab.session().grant(used(1, 1_000_000_000_000_000L)).result())
                .isEqualTo(Result.CREDIT_LIMIT_REACHED);
        assertThat(lab.account().balance()).isEqualTo(new Money(-Money.MOST));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void sessionsTogetherUseExactlyWhatTheBalancePaysFor(long seed) {
        Random random = new Random(seed);
        ChargingLab lab = new ChargingLab(dbms, "tariffs.default={per-megabyte: 0.07}", "opening-balance=0.0007");
        List<ChargingLab.Session> sessions = List.of(lab.session(), lab.session(), lab.session());
        long[] held = new long[2 * sessions.size()];
        long total = 0;
        do {
            int holder = random.nextInt(held.length);
            long bytes = random.nextLong(held[holder] + 1);
            Long granted =
                    sessions.get(holder / 2).grant(used(holder % 2, bytes)).bytes();
            assertThat(Objects.requireNonNullElse(granted, 0L)).isGreaterThanOrEqualTo(held[holder] - bytes);
            held[holder] = Objects.requireNonNullElse(granted, 0L);
            total += bytes;
            assertThat(total + Arrays.stream(held).sum()).isLessThanOrEqualTo(10_000);
        } while (Arrays.stream(held).sum() > 0);

        assertThat(total).isEqualTo(10_000);
        assertThat(lab.account().balance()).isEqualTo(Money.ZERO);
    }

    @Test
    void accountsAreSearchedAndPagedInTheOrderOfTheirDigits() {
        ChargingLab lab = new ChargingLab(dbms);
        AccountStore store =
                new AccountStore(lab.storage, lab.deployment.config().ocsOfcs());
        List<Imsi> imsis = Stream.of("001010000000077", "001010000000100", "0010177", "999990000000770")
                .map(Imsi::new)
                .toList();
        imsis.reversed().forEach(imsi -> store.topUp(new OcsApi.TopUp(imsi, Money.parse("1"))));

        assertThat(store.page(null)).extracting(OcsApi.Account::imsi).isEqualTo(imsis);
        assertThat(store.page(imsis.getLast())).isEmpty();
        assertThat(store.search("77", null, 2))
                .extracting(OcsApi.Account::imsi)
                .containsExactly(imsis.get(0), imsis.get(2));
        assertThat(store.search("77", imsis.get(2), 2))
                .extracting(OcsApi.Account::imsi)
                .containsExactly(imsis.get(3));
    }
}
