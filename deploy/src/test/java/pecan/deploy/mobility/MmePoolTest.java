package pecan.deploy.mobility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.sim.ue.Ue;

class MmePoolTest {
    @Test
    void newPhonesAreSharedByCapacityAndReturnToTheirOwnMme() {
        Lab lab = new Lab("lab.subscribers=200", "mme.capacity=150", "mmes.mme2.capacity=50");
        List<Ue> phones = Stream.generate(lab::attachedPhone).limit(200).toList();
        assertThat(lab.mme().ues()).hasSizeBetween(130, 170);

        phones.forEach(lab::goIdle);
        lab.forgetMessages();
        phones.forEach(phone -> lab.finish(phone.update(true)));

        assertThat(lab.count("TrackingAreaUpdateComplete")).isEqualTo(200);
        assertThat(lab.messages()).doesNotContain("ContextRequest");
        assertThat(lab.audit()).isEmpty();
    }
}
