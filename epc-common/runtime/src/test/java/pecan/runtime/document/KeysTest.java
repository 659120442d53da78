package pecan.runtime.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.runtime.document.Samples.Config;
import pecan.runtime.document.Samples.Step;

class KeysTest {
    @Test
    void tableHasEveryDottedKey() {
        assertThat(Keys.table(Config.class)).isEqualTo("""
                | Key | Takes | Default | Meaning |
                |---|---|---|---|
                | `mme.address` | ipv4-address | `127.0.0.2` | Where S1 listens. |
                | `mme.network-name` | text | `Pecan` |  |
                | `mme.integrity` | a list, each eia0, eia1, eia2 or eia3 | `eia2,eia1` |  |
                | `mme.code` | a whole number from 0 to 255 | `1` |  |
                | `mme.echo` | a duration, or off | `60s` |  |
                | `mme.check-imei` | true or false | `no` |  |
                | `pgw.sgi` | udp or tun-device | `udp` |  |
                | `pgw.apns` | a mapping |  |  |
                | `pgw.apns.<apn>.pool` | ipv4-prefix | required |  |
                | `pgw.apns.<apn>.dns` | a list, each ipv4-address |  |  |
                | `pgw.routes` | a mapping |  |  |
                | `pgw.ports` | a mapping | `{low: 1, high: 9}` |  |
                | `pgw.ports.low` | a whole number |  |  |
                | `pgw.ports.high` | a whole number |  |  |
                | `sim` | a mapping |  |  |
                | `sim.imsi` | imsi | required |  |
                | `sim.k` | key | required |  |
                """);
    }

    @Test
    void stepsThatHoldStepsAreListedOnce() {
        assertThat(Keys.of(Step.class))
                .extracting(Keys.Row::key)
                .containsExactly(
                        "attach",
                        "attach.ue",
                        "attach.cell",
                        "wait",
                        "wait.for",
                        "drop-packets",
                        "drop-packets.share",
                        "together",
                        "together.steps");
        assertThat(Keys.of(Step.class).getFirst())
                .isEqualTo(new Keys.Row("attach", "a mapping, or its ue alone", false, "", "Attaches a UE."));
    }
}
