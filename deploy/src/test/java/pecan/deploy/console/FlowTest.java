package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.decode.Decoder;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualRun;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.scenario.Scenario;

/** The ladders that the nodes' traces give, against the call flow that the senders' taps name. */
class FlowTest {
    private static final Imsi FIRST = new Imsi("001010000000001");
    private static final Imsi SECOND = FIRST.plus(1);
    private static final Set<Signal.Protocol> TRACED =
            Set.of(Signal.Protocol.S1AP, Signal.Protocol.GTPC, Signal.Protocol.DIAMETER, Signal.Protocol.SIP);
    private static final Pattern OF_NO_UE =
            Pattern.compile(".* (Capabilities|DeviceWatchdog|Echo|S1Setup|Accounting).*");

    @AutoClose
    private VirtualRun run;

    private FlowRoutes routes;

    private void play(Script script, Imsi... traced) {
        VirtualWorld world = new VirtualWorld(1);
        run = new VirtualRun(
                world,
                Deployment.of(),
                script,
                new CaptureFile(null)::recorder,
                Set.of(),
                new MemoryStorage(),
                _ -> {});
        routes = new FlowRoutes(
                script.deployment(Deployment.of(), false),
                (node, imsi) -> run.core().tap(node).traces().read(imsi));
        Step<Void> steps = run.scenario().begin();
        do {
            Stream.of(traced).forEach(routes::flow);
        } while (!world.runUntil(steps::hasEnded, ofMinutes(1)));
        world.await(steps);
        world.runFor(ofSeconds(1));
    }

    private static String line(String from, String to, String name) {
        return (from + ">" + to).replaceAll("enb[ .\\d]*", "enb") + " " + name.split(" ", 2)[0];
    }

    private List<FlowRoutes.Arrow> arrows(Imsi imsi) {
        return routes.flow(imsi).messages();
    }

    private List<String> ladder(Imsi imsi) {
        return arrows(imsi).stream()
                .map(arrow -> line(arrow.from(), arrow.to(), arrow.names().getFirst()))
                .toList();
    }

    private List<String> callFlow() {
        return run.signals().stream()
                .filter(signal -> TRACED.contains(signal.protocol()))
                .map(signal -> line(signal.from(), signal.to(), signal.names().getFirst()))
                .filter(OF_NO_UE.asMatchPredicate().negate())
                .toList();
    }

    private String decoded(Imsi imsi, Predicate<FlowRoutes.Arrow> which) {
        return arrows(imsi).stream()
                .filter(which)
                .map(arrow -> routes.message(imsi, arrow.id()).toString())
                .collect(joining());
    }

    @ParameterizedTest
    @CsvSource({
        "paging, mme>enb Paging",
        "x2-handover-new-sgw, enb>mme PathSwitchRequest",
        "s1-handover-indirect, mme>sgw CreateIndirectDataForwardingTunnelRequest",
        "s1-handover-new-mme, mme>mme2 ForwardRelocationRequest",
        "handover-cancel, enb>mme HandoverFailure",
        "prepaid-runs-out, pgw>ocs-ofcs CreditControlRequest"
    })
    void aLoneUesLadderHasEachMessageOnce(String scenario, String telling) {
        Script script = Script.load(scenario);
        Imsi imsi = script.scenario().subscribers().isEmpty()
                ? FIRST
                : script.scenario().subscribers().getFirst().imsi();
        play(script, imsi);
        assertThat(ladder(imsi)).contains(telling).containsExactlyInAnyOrderElementsOf(callFlow());
    }

    @Test
    void eachPartyToACallHasItsOwnSipAndRx() {
        play(Script.load("volte-call"), FIRST, SECOND);
        assertThat(Stream.concat(ladder(FIRST).stream(), ladder(SECOND).stream()))
                .containsExactlyInAnyOrderElementsOf(callFlow());
        assertThat(ladder(FIRST))
                .containsSubsequence(
                        "ue>ims REGISTER",
                        "ims>hss MultimediaAuthRequest",
                        "ue>ims INVITE",
                        "ims>pcrf AaRequest",
                        "pcrf>pgw ReAuthRequest",
                        "ue>ims BYE")
                .containsOnlyOnce("sgw>mme CreateBearerRequest")
                .doesNotContain("ims>ue INVITE", "mme>enb Paging");
        assertThat(ladder(SECOND))
                .containsSubsequence("ims>ue INVITE", "mme>enb Paging", "ims>pcrf AaRequest")
                .doesNotContain("ue>ims INVITE");
        assertThat(decoded(FIRST, arrow -> arrow.protocol() == Signal.Protocol.SIP))
                .contains("m=audio", "response=(hidden)")
                .doesNotContainPattern("response=\\W*[0-9a-f]{32}");
    }

    @Test
    void aCipheredMessageHasADecipheredCopyInItsOwnLadder() {
        play(Script.load("attach-ciphered"), SECOND);
        assertThat(arrows(SECOND).stream()
                        .filter(arrow -> arrow.protocol() == Signal.Protocol.NAS)
                        .map(arrow -> line(arrow.from(), arrow.to(), String.join("+", arrow.names()))))
                .containsExactly(
                        "ue>mme SecurityModeComplete",
                        "mme>ue AttachAccept+ActivateDefaultEpsBearerContextRequest",
                        "ue>mme AttachComplete+ActivateDefaultEpsBearerContextAccept",
                        "mme>ue EmmInformation",
                        "ue>mme DetachRequest",
                        "mme>ue DetachAccept");
        assertThat(arrows(SECOND).stream()
                        .filter(arrow -> arrow.names().getFirst().equals("InitialContextSetupRequest"))
                        .flatMap(arrow -> arrow.names().stream()))
                .containsExactly("InitialContextSetupRequest", "SecurityProtectedNasMessage");
    }

    @Test
    void theNextHolderOfAnAddressStaysOutOfTheLadder() {
        play(new Script("one address", Scenario.of(Yaml.parse("""
   config: {apns: {internet: {pool: 10.45.0.0/30}}}
   ues: {first: {}, second: {}}
   steps: [attach: first, detach: first, attach: second]
   """, "scenario"))), FIRST);
        assertThat(ladder(FIRST).stream().filter("pgw>pcrf CreditControlRequest"::equals))
                .hasSize(2);
    }

    @Test
    void aDigestsSecretIsHidden() {
        String secret = HexFormat.of().formatHex("0123456789abcdef0123456789abcdef".getBytes(UTF_8));
        // A Multimedia-Auth-Answer with only SIP-Auth-Data-Item, SIP-Digest-Authenticate and Digest-HA1, one inside the
        // other.
        Octets answer = Octets.wrap(HexFormat.of()
                .parseHex("010000544000012f010000000000000100000001" + "00000264c0000040000028af"
                        + "0000027b80000034000028af" + "0000007900000028" + secret));
        assertThat(Decoder.of("diameter").json(answer))
                .contains("Digest-HA1")
                .doesNotContain(secret, "0123456789abcdef");
    }
}
