package pecan.deploy.mobility;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.lab.Lab;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.MmeApi;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

class DrainTest {
    private static final String POOL = "mmes.mme2.capacity=0";

    @Test
    void connectedAndIdlePhonesMoveToTheOtherMmeWithTheirAddresses(@TempDir Path folder) {
        Lab lab = new Lab(POOL);
        List<Ue> phones = Stream.generate(lab::attachedPhone).limit(10).toList();
        phones.subList(0, 4).forEach(lab::goIdle);
        List<?> addresses = addresses(phones);
        openTheOtherMme(lab);

        assertThat(drain(lab, ofMinutes(1))).isLessThan(ofSeconds(2));

        assertThat(lab.mme().ues()).isEmpty();
        assertThat(lab.metric("mme2", "mme_registered_ues")).isEqualTo(10);
        assertThat(lab.count("ServiceRequest")).isEqualTo(4);
        assertThat(lab.messages()).doesNotContain("AttachRequest");
        assertThat(lab.audit()).isEmpty();
        lab.crash("mme");
        assertThat(addresses(phones)).isEqualTo(addresses);
        assertThat(phones).allMatch(lab::pings);
        assertThat(lab.tshark(folder, "s1ap.radioNetwork == 22")).hasSize(10);
    }

    @Test
    void aDownlinkFlowGoesOnAfterTheMove() {
        Lab lab = new Lab(POOL);
        Ue phone = lab.attachedPhone();
        openTheOtherMme(lab);
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK);
        lab.settle();

        drain(lab, ofMinutes(1));

        assertThat(lab.mme().ues()).isEmpty();
        assertThat(lab.kbps(flow)).isBetween(390.0, 410.0);
    }

    @Test
    void aPhoneThatMissesItsPagingIsAskedAgain() {
        Lab lab = new Lab(POOL);
        lab.goIdle(lab.attachedPhone());
        openTheOtherMme(lab);
        lab.drop("mme", "Paging", 3);

        assertThat(drain(lab, ofMinutes(1))).isBetween(ofSeconds(12), ofSeconds(20));

        assertThat(lab.metric("mme2", "mme_registered_ues")).isEqualTo(1);
    }

    @Test
    void withNowhereToGoPhonesStayAndTheDrainEndsOnTime() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();

        assertThat(drain(lab, ofSeconds(12))).isBetween(ofSeconds(12), ofSeconds(13));

        lab.forgetMessages();
        lab.world.runFor(ofSeconds(20));
        assertThat(lab.messages()).doesNotContain("Paging");
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    private static void openTheOtherMme(Lab lab) {
        lab.finish(lab.core.call("mme2", MmeApi.SET_CAPACITY, new MmeApi.Capacity(1)));
        lab.forgetMessages();
    }

    /** How long it takes. */
    private static Duration drain(Lab lab, Duration limit) {
        long start = lab.env.nanoTime();
        lab.await(lab.core.call("mme", MmeApi.DRAIN, new MmeApi.TimeLimit(limit)));
        return Duration.ofNanos(lab.env.nanoTime() - start);
    }

    private static List<?> addresses(List<Ue> phones) {
        return phones.stream()
                .map(phone -> phone.registration().pdns().getFirst().address())
                .toList();
    }
}
