package pecan.runtime.document;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static pecan.runtime.document.Samples.K;
import static pecan.runtime.document.Samples.refusal;

import java.time.Duration;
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
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Key;
import pecan.runtime.document.Samples.Sgi;
import pecan.runtime.document.Samples.Sim;
import pecan.runtime.document.Samples.Span;

class JsonTest {
    record Status(
            Imsi imsi,
            Sgi sgi,
            Duration idleFor,
            Map<Apn, List<Ipv4Address>> addresses,
            @Nullable String cell,
            Optional<Duration> echo,
            boolean ready) {
        public boolean isIdle() {
            return !idleFor.isZero();
        }

        public String getSummary() {
            return imsi + " on " + cell;
        }
    }

    record Request(
            @Nullable Sim sim,
            @Nullable Span span,
            @Nullable Map<Apn, Sgi> apns,
            boolean force) {}

    @Test
    void recordIsItsComponentsInWords() {
        Status status = new Status(
                Imsi.parse("001010000000001"),
                Sgi.TUN_DEVICE,
                ofMinutes(54),
                Map.of(Apn.parse("ims"), List.of(Ipv4Address.parse("10.45.0.2"))),
                null,
                Optional.empty(),
                true);
        String json =
                "{'imsi':'001010000000001','sgi':'tun-device','idleFor':'54min','addresses':{'ims':['10.45.0.2']},'ready':true}"
                        .replace('\'', '"');
        assertThat(Json.write(status)).isEqualTo(json);
        assertThat(Json.tree(status)).hasToString(json);
        assertThat(Json.read(json, Status.class)).isEqualTo(status);
        assertThat(Json.read(Json.tree(status), Status.class)).isEqualTo(status);
    }

    @Test
    void wordsAreWordsAlsoAloneAndAsKeys() {
        assertThat(Json.write(Map.of(Sgi.TUN_DEVICE, Optional.of(ofSeconds(1)))))
                .isEqualTo("{\"tun-device\":\"1s\"}");
        assertThat(Json.read("5", Ebi.class)).isEqualTo(new Ebi(5));
    }

    @Test
    void keyIsReadButNeverWritten() {
        Sim sim = Json.read("{\"imsi\": \"001010000000001\", \"k\": \"" + K + "\"}", Sim.class);
        assertThat(sim.k()).isEqualTo(Key.parse(K));
        assertThat(Json.pretty(List.of(sim))).isEqualTo("""
                [
                  {
                    "imsi": "001010000000001",
                    "k": "(hidden)"
                  }
                ]""");
    }

    @Test
    void flagsAndNullablesMayBeLeftOut() {
        assertThat(Json.read("{}", Request.class)).isEqualTo(new Request(null, null, null, false));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("{'froce': true}", "unknown property \"froce\"; did you mean \"force\"?"),
                arguments("{'sim': {'imis': '001010000000001'}}", "sim.imsi is missing"),
                arguments(
                        "{'span': {'low': 1, 'high': 2, 'step': 1}}",
                        "unknown property \"step\"; expected high or low"),
                arguments("{'sim': {'imsi': '001010000000001'}}", "sim.k is missing"),
                arguments("{'span': {'low': 1}}", "span.high is missing"),
                arguments("{'sim': {'k': '465B'}}", "sim.k is not valid: expected a key of 32 hex digits"),
                arguments("{'sim': {'k': []}}", "sim.k is not valid: expected a single value"),
                arguments("{'apns': {'ims': 'tap'}}", "apns.ims is not valid: expected udp or tun-device"),
                arguments("{'span': {'low': 2, 'high': 1}}", "span is not valid: low must not be above high"),
                arguments("{'span': {'low': 1.5}}", "span.low is of the wrong type"),
                arguments("{'span': {'low': 99999999999999999999}}", "span.low is out of range"),
                arguments("{'sim': {'k': x" + K + "}}", "bad syntax at line 1, column 15"),
                arguments("", "expected one value, of the right type"),
                arguments("{} {}", "expected one value, of the right type"),
                arguments("null", "expected a value, not null"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void mistakeIsExplained(String json, String message) {
        assertThat(refusal(() -> Json.read(json.replace('\'', '"'), Request.class)))
                .isEqualTo("JSON: " + message);
    }
}
