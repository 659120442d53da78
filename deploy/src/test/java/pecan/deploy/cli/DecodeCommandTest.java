package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.decode.HexLines;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.octets.Octets;
import pecan.testing.Outcome;
import pecan.testing.Reference;
import pecan.testing.Tshark;
import tools.jackson.databind.JsonNode;

class DecodeCommandTest {
    private static final String IDENTITY_REQUEST = "075501";

    private final InputStream standardInput = System.in;

    @AfterEach
    void restoreInput() {
        System.setIn(standardInput);
    }

    private static Outcome decode(String input, String... arguments) {
        return decode(input.getBytes(UTF_8), arguments);
    }

    private static Outcome decode(byte[] input, String... arguments) {
        System.setIn(new ByteArrayInputStream(input));
        return Terminal.run(
                Stream.concat(Stream.of("decode"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static List<JsonNode> json(String protocol, List<String> lines) {
        return decode(String.join("\n", lines), protocol)
                .successfulOut()
                .lines()
                .map(Terminal::parse)
                .toList();
    }

    private static JsonNode json(String protocol, String line) {
        return json(protocol, List.of(line)).getFirst();
    }

    private static List<String> reference(String protocol) {
        return Reference.pdus(protocol).stream().map(Reference.Pdu::hex).toList();
    }

    /** Names differ from tshark's in case, spacing and a prefix; and tshark calls a G-PDU by what it carries. */
    private static String letters(String name) {
        return name.replace("T-PDU", "GPdu")
                .replace("3GPP-", "")
                .replaceAll("[ -]", "")
                .toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s1ap", "x2ap", "nas-eps", "gtpv2", "gtpu", "gtpprime", "diameter"})
    void everyReferenceMessageIsNamedAsTsharkNamesItAndReencodes(String protocol) {
        List<Reference.Pdu> pdus = Reference.pdus(protocol);
        List<JsonNode> decoded = json(protocol, reference(protocol));
        List<String> reencoded = decode(String.join("\n", reference(protocol)), protocol, "--reencode")
                .successfulOut()
                .lines()
                .toList();

        assertThat(decoded)
                .isNotEmpty()
                .hasSameSizeAs(pdus)
                .hasSameSizeAs(reencoded)
                .anyMatch(line -> line.has("fields"));
        for (int i = 0; i < pdus.size(); i++) {
            Reference.Pdu pdu = pdus.get(i);
            JsonNode line = decoded.get(i);
            assertThat(line.propertyNames()).contains("header", protocol.equals("diameter") ? "avps" : "ies");
            assertThat(line.path("protocol").asString()).isEqualTo(protocol);
            assertThat(letters(line.path("message").asString())).isEqualTo(letters(pdu.message()));
            if (pdu.reencodes()) {
                assertThat(reencoded.get(i)).as("%s", pdu).isEqualTo(pdu.hex());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"diameter, avps, code, diameter.avp.code", "gtpv2, ies, type, gtpv2.ie_type"})
    void groupsAreOpenedAsTsharkOpensThem(String protocol, String list, String number, String field) {
        List<Tshark.Packet> packets = Tshark.dissect(protocol, reference(protocol));
        List<JsonNode> decoded = json(protocol, reference(protocol));

        for (int i = 0; i < packets.size(); i++) {
            assertThat(decoded.get(i).path(list).findValuesAsString(number))
                    .isEqualTo(packets.get(i).values(field));
        }
    }

    @Test
    void avpsAreNamedAsTsharkNamesThem() {
        List<String> labels = Tshark.dissect("diameter", reference("diameter")).stream()
                .flatMap(packet -> packet.named("diameter.avp.code").stream())
                .map(field -> letters(field.label()))
                .toList();

        assertThat(json("diameter", reference("diameter")).stream()
                        .flatMap(line ->
                                line.path("avps").findParents("name").stream().flatMap(DecodeCommandTest::withMembers))
                        .filter(avp -> avp.has("name"))
                        .map(avp -> letters("AVP Code: " + avp.path("code") + " "
                                + avp.path("name").asString())))
                .isNotEmpty()
                .isSubsetOf(labels);
    }

    private static Stream<JsonNode> withMembers(JsonNode avp) {
        return Stream.concat(Stream.of(avp), avp.path("avps").valueStream().flatMap(DecodeCommandTest::withMembers));
    }

    @ParameterizedTest
    @CsvSource({
        "s1ap, s1ap.SecurityKey",
        "s1ap, s1ap.nextHopParameter",
        "x2ap, x2ap.key_eNodeB_star",
        "x2ap, x2ap.SgNBSecurityKey",
        "diameter, diameter.KASME",
        "gtpv2, gtpv2.mm_context_kasme"
    })
    void theKeysThatTsharkFindsAreHidden(String protocol, String field) {
        List<String> keys = Tshark.dissect(protocol, reference(protocol)).stream()
                .flatMap(packet -> packet.named(field).stream())
                .map(Tshark.Field::hex)
                .toList();

        assertThat(keys).isNotEmpty();
        assertThat(json(protocol, reference(protocol)).toString()).doesNotContain(keys);
    }

    @Test
    void theNasMessagesOfBearersAreOpened() {
        assertThat(json("s1ap", reference("s1ap")))
                .filteredOn(line -> line.path("message").asString().matches("E-RAB(SetupRequest|ReleaseCommand)"))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.path("nas"))
                        .hasSameSizeAs(line.path("fields").findValues("nas"))
                        .isNotEmpty());
    }

    @Test
    void aGroupThatHoldsKeysStaysHiddenWhenItCannotBeOpened() {
        Avp authenticationInfo = new Avp(1413, 0xc0, 10415, Octets.parse("ab".repeat(40)));
        DiameterPdu answer = new DiameterPdu(0, 318, 16777251, 1, 1, List.of(authenticationInfo));

        assertThat(json("diameter", answer.encode().toString()).toString())
                .contains("(hidden)")
                .doesNotContain("abab");
    }

    @Test
    void aMessageHasItsHeaderItsIesAndItsFields() {
        assertThat(json("gtpv2", "4001000900002a000300010007")).isEqualTo(Terminal.parse("""
                {"protocol": "gtpv2", "message": "EchoRequest", "header": {"type": 1, "sequence": 42},
                 "ies": [{"type": 3, "name": "Recovery", "instance": 0, "value": "07"}],
                 "fields": {"recovery": 7}}"""));
    }

    @Test
    void aMessageThatTheTypedLayerRefusesStillHasTheRest() {
        JsonNode request = json("gtpv2", "4820000d0000000000002a000300010007");

        assertThat(request.has("fields")).isFalse();
        assertThat(request.path("fieldsError").asString()).containsIgnoringCase("mandatory IE missing");
        assertThat(request.at("/ies/0/name").asString()).isEqualTo("Recovery");
    }

    @Test
    void theRrcContextOfAnX2HandoverIsHidden() {
        assertThat(json("x2ap", reference("x2ap")))
                .extracting(line -> line.at("/fields/context/rrc").asString(""))
                .containsOnly("", "(hidden)");
    }

    @Test
    void nasIsFoundInS1apAndEsmInEmm() {
        assertThat(json("s1ap", reference("s1ap")))
                .extracting(line -> Stream.of("/message", "/nas/0/message", "/nas/0/esm/message")
                        .map(path -> line.at(path).asString(""))
                        .collect(joining(" ")))
                .contains(
                        "InitialUEMessage AttachRequest PdnConnectivityRequest",
                        "InitialContextSetupRequest AttachAccept ActivateDefaultEpsBearerContextRequest");
    }

    @Test
    void protectedNasIsReadUnlessItIsReallyCiphered() {
        JsonNode nullCiphered = json("nas-eps", "27aabbccdd05" + IDENTITY_REQUEST);
        JsonNode ciphered = json("nas-eps", "27aabbccdd05" + "9d41e0");

        assertThat(nullCiphered.path("message").asString()).isEqualTo("IdentityRequest");
        assertThat(nullCiphered.at("/security/mac").asString()).isEqualTo("aabbccdd");
        assertThat(ciphered.path("message").asString()).isEqualTo("SecurityProtectedNasMessage");
        assertThat(ciphered.path("payload").asString()).isEqualTo("9d41e0");
    }

    @Test
    void theNetworksDetachRequestIsToldFromTheUes() {
        assertThat(json("nas-eps", "0745025302").path("ies").findValuesAsString("name"))
                .containsExactly("Detach type", "Spare half octet", "EMM cause");
    }

    @Test
    void hexIsReadAsPeoplePasteIt() {
        String pasted = "\uFEFF074F\r\n\r\n# a comment\n  07 4f\t# another\n07:4F\n0x074f\n0x07, 0X4F,\n \n074f";
        String expected = "074f\n".repeat(6);

        assertThat(decode(pasted, "nas-eps", "--reencode")).isEqualTo(new Outcome(0, expected, ""));
        assertThat(decode(pasted.getBytes(UTF_16LE), "nas-eps", "--reencode").out())
                .isEqualTo(expected);
        assertThat(decode("", "nas-eps")).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void aBadLineGetsItsOwnOutputLineAndTheRestGoOn() {
        String input = String.join(
                "\n", "# first", "07g5", "075", "0x7 0x5", "07", "0".repeat(HexLines.LONGEST + 2), IDENTITY_REQUEST);

        Outcome json = decode(input, "nas-eps");
        Outcome hex = decode(input, "nas-eps", "--reencode");

        assertThat(json.out()
                        .lines()
                        .map(line -> Terminal.parse(line).path("line").asInt(0)))
                .containsExactly(2, 3, 4, 5, 6, 0);
        assertThat(json.out())
                .containsSubsequence(
                        "column 3", "odd", "odd", "not valid nas-eps", "limit of 4000000", "IdentityRequest");
        assertThat(hex.out()).isEqualTo("\n".repeat(5) + IDENTITY_REQUEST + "\n");
        assertThat(hex.err()).startsWith("epc: line 2: column 3").hasLineCount(5);
        assertThat(List.of(json.status(), hex.status())).containsOnly(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s1ap", "x2ap", "nas-eps", "gtpv2", "gtpu", "gtpprime", "diameter"})
    void aDamagedMessageGivesALineAndNeverAStackTrace(String protocol) {
        SplittableRandom random = new SplittableRandom(1);
        List<String> messages = reference(protocol);
        int lines = 1000;
        StringBuilder input = new StringBuilder();
        for (int i = 0; i < lines; i++) {
            byte[] message = HexFormat.of().parseHex(messages.get(i % messages.size()));
            message[random.nextInt(message.length)] = (byte) random.nextInt(256);
            input.append(HexFormat.of().formatHex(message)).append('\n');
        }

        Outcome outcome = decode(input.toString(), protocol);

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).hasLineCount(lines);
    }

    @Test
    void eachAnswerIsOutBeforeTheNextLineIsWaitedFor() {
        StringWriter out = new StringWriter();
        List<String> seenWhenWaiting = new ArrayList<>();
        System.setIn(new ByteArrayInputStream((IDENTITY_REQUEST + "\n").getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                seenWhenWaiting.add(out.toString());
                return super.read(buffer, offset, length);
            }
        });

        Epc.run(
                new PrintWriter(new BufferedWriter(out)),
                new PrintWriter(new StringWriter()),
                "decode",
                "nas-eps",
                "--reencode");

        assertThat(seenWhenWaiting).containsExactly("", IDENTITY_REQUEST + "\n");
    }

    @Test
    void aMisspeltProtocolGetsTheNearestName() {
        assertThat(decode("", "diamter"))
                .isEqualTo(new Outcome(2, "", "epc: unknown protocol \"diamter\"; did you mean \"diameter\"?\n"));
    }
}
