package pecan.sim.load.attach;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.sim.load.fleet.Procedure.ATTACH;
import static pecan.sim.load.fleet.Procedure.HANDOVER;
import static pecan.sim.load.fleet.Procedure.TAU;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MixTest {
    private static List<Boolean> restingIdle(String mix) {
        AttachPlan plan = new AttachPlan(2, null, Mix.parse(mix), ofSeconds(1), false, 0);
        return List.of(plan.restsIdle(0), plan.restsIdle(1));
    }

    @Test
    void drawsAreInProportionAndSpreadOut() {
        assertThat(Stream.generate(
                                Mix.parse("tau=4,attach=1,handover=2,detach=0").draws())
                        .limit(7))
                .containsExactly(TAU, HANDOVER, TAU, ATTACH, TAU, HANDOVER, TAU);
    }

    @Test
    void uesRestAsTheMixNeedsThem() {
        assertThat(restingIdle("tau=1")).containsExactly(true, true);
        assertThat(restingIdle("handover=1")).containsExactly(false, false);
        assertThat(restingIdle("service-request=1,handover=1")).containsExactly(true, false);
    }
}
