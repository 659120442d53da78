package pecan.deploy.console;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualRun;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.scenario.Scenario;

class UePagesTest {
    private static final String SCENARIO = """
  ues: {crowd: {count: 12}}
  steps: [attach: crowd]
  """;

    private final VirtualWorld world = new VirtualWorld(1);

    @AutoClose
    private final VirtualRun run = new VirtualRun(
            world,
            Deployment.of(),
            new Script("crowd", Scenario.of(Yaml.parse(SCENARIO, "crowd"))),
            new CaptureFile(null)::recorder,
            Set.of(),
            new MemoryStorage(),
            _ -> {});

    private static Imsi imsi(int number) {
        return new Imsi("001010000000000").plus(number);
    }

    /** The number of matches, and the last two digits of up to three. */
    private String page(@Nullable String search, MmeApi.@Nullable UeState state, @Nullable Imsi after) {
        MmeApi.UePage page =
                world.await(run.core().call("mme", MmeApi.UES, new MmeApi.UeQuery(search, state, after, 3)));
        return page.matching() + " "
                + page.ues().stream()
                        .map(ue -> ue.imsi().digits().substring(13))
                        .toList();
    }

    @Test
    void pagesAreInImsiOrderAndFollowTheUesThatComeAndGo() {
        assertThat(page(null, null, null)).isEqualTo("0 []");
        world.await(run.scenario().begin());
        assertThat(page(null, null, null)).isEqualTo("12 [01, 02, 03]");
        assertThat(page(null, null, imsi(10))).isEqualTo("12 [11, 12]");
        assertThat(page("001", null, imsi(3))).isEqualTo("12 [04, 05, 06]");
        assertThat(page("00101000000001", null, imsi(2))).isEqualTo("3 [10, 11, 12]");
        assertThat(page("00101000000000", null, imsi(11))).isEqualTo("9 []");
        assertThat(page("2", null, null)).as("no IMSI starts so").isEqualTo("2 [02, 12]");
        assertThat(page(imsi(13).digits(), null, null)).isEqualTo("0 []");
        assertThat(page("10.45.0.2", null, null)).startsWith("1 [");

        world.await(run.core().call("mme", MmeApi.DETACH, new MmeApi.Detach(imsi(2), false)));
        world.runFor(ofSeconds(1));
        assertThat(page(null, MmeApi.UeState.DETACHED, null)).isEqualTo("1 [02]");
        assertThat(page("00101000000000", MmeApi.UeState.CONNECTED, null)).isEqualTo("8 [01, 03, 04]");
        world.await(run.core().call("mme", MmeApi.PURGE, new MmeApi.Subject(imsi(2))));
        assertThat(page(null, null, null)).isEqualTo("11 [01, 03, 04]");
    }
}
