package pecan.runtime.document;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static pecan.runtime.document.Samples.K;
import static pecan.runtime.document.Samples.config;
import static pecan.runtime.document.Samples.refusal;
import static pecan.runtime.document.Samples.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.runtime.document.Samples.Attach;
import pecan.runtime.document.Samples.Config;
import pecan.runtime.document.Samples.DropPackets;
import pecan.runtime.document.Samples.Mme;
import pecan.runtime.document.Samples.Network;
import pecan.runtime.document.Samples.Pause;
import pecan.runtime.document.Samples.Pgw;
import pecan.runtime.document.Samples.Sgi;
import pecan.runtime.document.Samples.Sim;
import pecan.runtime.document.Samples.Span;
import pecan.runtime.document.Samples.Step;
import pecan.runtime.document.Samples.Together;

class BinderTest {
    @Test
    void everyKeyHasItsDefault() {
        Located<Ipv4Address> address =
                new Located<>(Ipv4Address.parse("127.0.0.2"), Origin.of("the default of mme.address"));
        Config defaults = new Config(
                new Mme(
                        address,
                        "Pecan",
                        List.of(Integrity.EIA2, Integrity.EIA1),
                        1,
                        Optional.of(ofSeconds(60)),
                        false),
                new Pgw(Sgi.UDP, Map.of(), Map.of(), new Span(1, 9)),
                null);
        assertThat(Binder.bind(Config.class)).isEqualTo(defaults);
        assertThat(config("mme:\n  code:\npgw:\n  # sgi: tun\n")).isEqualTo(defaults);
    }

    @Test
    void valuesAreReadAsPeopleWriteThem() {
        Config config = config("""
                mme:
                  address: 10.0.0.2
                  network-name: 007
                  integrity: [EIA3]
                  code: 0x1F
                  echo: Off
                  check-imei: YES
                pgw.sgi: Tun-Device
                pgw.ports.high: 010
                sim: {imsi: 001010000000001, k: %s}
                """.formatted(K));
        Located<Ipv4Address> address = new Located<>(Ipv4Address.parse("10.0.0.2"), new Origin("epc.yaml", 2));
        assertThat(config.mme())
                .isEqualTo(new Mme(address, "007", List.of(Integrity.EIA3), 31, Optional.empty(), true));
        assertThat(config.pgw()).isEqualTo(new Pgw(Sgi.TUN_DEVICE, Map.of(), Map.of(), new Span(1, 10)));
        assertThat(config.sim()).isEqualTo(new Sim(Imsi.parse("001010000000001"), Key.parse(K)));
    }

    @Test
    void laterLayersWinKeyByKey() {
        Mme mme = config(
                        "mme.code: 2\nmme: {network-name: Lab, integrity: [eia1, eia2], echo: off}",
                        "mme.integrity=eia3, eia0",
                        "mme={code: 3}",
                        "mme.echo=1.5s",
                        "mme=")
                .mme();
        assertThat(mme.code()).isEqualTo(3);
        assertThat(mme.networkName()).isEqualTo("Lab");
        assertThat(mme.integrity()).containsExactly(Integrity.EIA3, Integrity.EIA0);
        assertThat(mme.echo()).contains(ofMillis(1500));
        assertThat(config("", "mme.integrity=").mme().integrity()).isEmpty();
    }

    @Test
    void namesInAMapMayHoldDots() {
        Pgw pgw = config("""
                pgw:
                  apns:
                    ims.example: {pool: 10.46.0.0/16}
                    corp.dns: {pool: 10.47.0.0/16}
                    internet.pool: 10.45.0.0/16
                  routes: {10.1.0.0/16: 127.0.0.5}
                """, "pgw.apns.ims.example.dns=9.9.9.9", "pgw.routes.10.1.0.0/16=127.0.0.6")
                .pgw();
        assertThat(pgw.apns())
                .containsExactly(
                        entry(
                                Apn.parse("ims.example"),
                                new Network(Ipv4Prefix.parse("10.46.0.0/16"), List.of(Ipv4Address.parse("9.9.9.9")))),
                        entry(Apn.parse("corp.dns"), new Network(Ipv4Prefix.parse("10.47.0.0/16"), List.of())),
                        entry(Apn.parse("internet"), new Network(Ipv4Prefix.parse("10.45.0.0/16"), List.of())));
        assertThat(pgw.routes())
                .containsExactly(entry(Ipv4Prefix.parse("10.1.0.0/16"), Ipv4Address.parse("127.0.0.6")));
    }

    static Stream<Arguments> badConfigurations() {
        return Stream.of(
                arguments("mme:\n  intgrity: eia2", "2: unknown key \"intgrity\" in mme; did you mean \"integrity\"?"),
                arguments(
                        "mme.Network_Name: x",
                        "1: unknown key \"Network_Name\" in mme; did you mean \"network-name\"?"),
                arguments("colour: red", "1: unknown key \"colour\"; expected mme, pgw or sim"),
                arguments("pgw.apns.ims.pol: x", "1: unknown key \"pol\" in pgw.apns.ims; did you mean \"pool\"?"),
                arguments("mme:\n  address: x", "2: mme.address is \"x\": expected an IPv4 address such as 127.0.0.2"),
                arguments("mme.code: 256", "1: mme.code is \"256\": expected a whole number from 0 to 255"),
                arguments("mme.code: 1.5", "1: mme.code is \"1.5\": expected a whole number from 0 to 255"),
                arguments("mme.code: [1]", "1: mme.code is a list: expected a single value"),
                arguments("mme.check-imei: 1", "1: mme.check-imei is \"1\": expected true or false"),
                arguments(
                        "mme.echo: 60",
                        "1: mme.echo is \"60\": expected a duration with its unit, such as 500ms, 60s, 54min, 2h or 1d (or off)"),
                arguments(
                        "mme.integrity:\n- eia1\n- aes",
                        "3: an item of mme.integrity is \"aes\": expected eia0, eia1, eia2 or eia3"),
                arguments(
                        "mme.integrity: {a: b}",
                        "1: mme.integrity is a mapping: expected a list, as [a, b] or with \"- \" before each item"),
                arguments(
                        "pgw.routes: {x: 1.1.1.1}",
                        "1: a key of pgw.routes is \"x\": expected an IPv4 prefix such as 10.45.0.0/16"),
                arguments(
                        "mme:\n  code:1",
                        "2: mme is a single value: expected \"key: value\" pairs, with a space after each colon"),
                arguments(
                        "- a",
                        "1: the document is a list: expected \"key: value\" pairs, with a space after each colon"),
                arguments(
                        "mme.code: 1\nmme:\n  code: 2", "3: mme.code is given twice, here and at epc.yaml:1; keep one"),
                arguments("pgw:\n  ports:\n    low: 10", "2: pgw.ports: low must not be above high"),
                arguments("\nsim:\n  imsi: 001010000000001", "2: sim needs \"k\""),
                arguments(
                        "sim: {imsi: 001010000000001, k: 465B}",
                        "1: sim.k is not valid: expected a key of 32 hex digits"),
                arguments(
                        "sim: {k:465B}",
                        "1: unknown key \"k:...\" in sim; write \"key: value\", with a space after the colon"),
                arguments("mme.code: " + K, "1: mme.code is (hidden): expected a whole number from 0 to 255"),
                arguments(
                        "mme.code: " + K.replaceAll("..", "$0 "),
                        "1: mme.code is (hidden): expected a whole number from 0 to 255"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badConfigurations")
    void badConfigurationIsExplained(String yaml, String message) {
        assertThat(refusal(() -> config(yaml))).isEqualTo("epc.yaml:" + message);
    }

    @Test
    void badSettingIsNamed() {
        assertThat(refusal(() -> config("pgw.sgi: udp", "pgw.sgi=tap")))
                .isEqualTo("--set pgw.sgi: pgw.sgi is \"tap\": expected udp or tun-device");
    }

    @Test
    void stepsBindInFullAndInShort() {
        List<Located<Step>> steps = scenario("""
                - attach: {ue: phone, cell: west}
                - attach: tablet
                - wait: 5s
                - wait: {for: 2h}
                - drop-packets:
                - drop-packets
                - drop-packets.share: 1e-2
                - together: [wait: 1d]
                """).steps();
        assertThat(steps.stream().map(Located::value))
                .containsExactly(
                        new Attach("phone", "west"),
                        new Attach("tablet", null),
                        new Pause(ofSeconds(5)),
                        new Pause(ofHours(2)),
                        new DropPackets(0.5),
                        new DropPackets(0.5),
                        new DropPackets(0.01),
                        new Together(List.of(new Pause(ofHours(24)))));
        assertThat(steps.get(1).problem("no such UE")).hasMessage("tour.yaml:4: no such UE");
    }

    static Stream<Arguments> badSteps() {
        return Stream.of(
                arguments("- atach: phone", "3: unknown step \"atach\"; did you mean \"attach\"?"),
                arguments("- fly: phone", "3: unknown step \"fly\"; expected attach, wait, drop-packets or together"),
                arguments("- attach:\n    cell: west", "3: attach needs \"ue\""),
                arguments(
                        "- wait:5s",
                        "3: unknown step \"wait:...\"; write \"key: value\", with a space after the colon"),
                arguments(
                        "- attach:\n  ue: phone",
                        "4: \"ue\" follows \"attach\" in the same step; indent it further if it belongs to \"attach\""),
                arguments(
                        "- attach: a\n  wait: 1s",
                        "4: \"wait\" follows \"attach\" in the same step; give each its own \"- \""),
                arguments("- {}", "3: an item of steps is empty: expected attach, wait, drop-packets or together"),
                arguments(
                        "- drop-packets:\n    share: 0,5",
                        "4: drop-packets.share is \"0,5\": expected a number from 0 to 1, with a point and no comma"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badSteps")
    void badStepIsExplained(String yaml, String message) {
        assertThat(refusal(() -> scenario(yaml))).isEqualTo("tour.yaml:" + message);
    }

    @Test
    void unboundSectionKeepsItsLinesForLater() {
        Node section = requireNonNull(scenario("config:\n  mme.cdoe: 1").config());
        assertThat(refusal(() -> Binder.bind(Config.class, section)))
                .isEqualTo("tour.yaml:4: unknown key \"cdoe\" in mme; did you mean \"code\"?");
    }

    record Chain(
            @Nullable Chain next,
            Optional<Span> span,
            @Nullable Step step) {}

    @Test
    void higherLayerSwitchesASectionOffOrChoosesAnew() {
        Node base = Yaml.parse("span: {low: 1, high: 2}\nstep: {attach: phone}", "f.yaml");
        assertThat(Binder.bind(Chain.class, base, Yaml.setting("span=none"), Yaml.setting("step.wait=1s")))
                .isEqualTo(new Chain(null, Optional.empty(), new Pause(ofSeconds(1))));
        assertThat(Binder.bind(Chain.class, base, Yaml.setting("span.high=3"), Yaml.setting("step.attach.cell=east")))
                .isEqualTo(new Chain(null, Optional.of(new Span(1, 3)), new Attach("phone", "east")));
    }

    @Test
    void dottedKeyCannotNestWithoutBound() {
        Node deep = Yaml.parse("next.".repeat(100) + "next:", "f.yaml");
        assertThat(refusal(() -> Binder.bind(Chain.class, deep)))
                .isEqualTo("f.yaml:1: this is nested deeper than the limit of 64 levels");
    }

    @Test
    void keysAndStepsMayBeInAnyLetterCaseButNotInTwo() {
        assertThat(config("MME: {Network-Name: Lab}", "PGW.Apns.ims.example.POOL=10.1.0.0/16"))
                .isEqualTo(config("mme: {network-name: Lab}", "pgw.apns.ims.example.pool=10.1.0.0/16"));
        assertThat(Samples.scenario("- Attach: {UE: Phone}").steps().getFirst().value())
                .isEqualTo(new Attach("Phone", null));
        assertThat(Binder.bind(
                                Config.class,
                                Node.overlay(Yaml.parse("MME: {Code: 2}", "epc.yaml"), Yaml.setting("mme.code=3")))
                        .mme()
                        .code())
                .isEqualTo(3);
        assertThat(Samples.refusal(() -> config("mme:\n  code: 2\n  Code: 3")))
                .contains("epc.yaml:3", "mme.code is given twice");
    }
}
