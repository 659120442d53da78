package pecan.protocols.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

class DigestTest {
    private static final Key MUFASA =
            Digest.secret("Mufasa", "testrealm@host.com", Octets.wrap("Circle Of Life".getBytes(UTF_8)));
    private static final SipRequest GET = new SipRequest("GET", "/dir/index.html", Headers.NONE, "");

    /** RFC 2617 §3.5. */
    private static final Digest CHALLENGE = Digest.parse("Digest realm=\"testrealm@host.com\", qop=\"auth,auth-int\", "
            + "nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\", opaque=\"5ccc069c403ebaf9f0171e9517f40e41\"");

    @Test
    void answersAsRfc2617Does() {
        Digest answer = CHALLENGE.answer("Mufasa", Octets.wrap("Circle Of Life".getBytes(UTF_8)), GET, "0a4f113b");
        assertThat(answer.toString())
                .contains(
                        "response=\"6629fae49393a05397450978507c4ef1\"",
                        "qop=auth,",
                        "nc=00000001",
                        "opaque=\"5ccc069c403ebaf9f0171e9517f40e41\"");
    }

    @Test
    void theAnswerOfRfc2617ProvesOnlyItsSecretAndMethod() {
        Digest answer = Digest.parse(
                "digest\tusername=\"Mufasa\",realm=\"testrealm@host.com\", NONCE = \"dcd98b7102dd2f0e8b11d0f600bfb0c093\", "
                        + "uri=\"/dir/index.html\", qop=auth, nc=00000001, cnonce=\"0a4f113b\", response=\"6629FAE49393a05397450978507c4ef1\"");
        assertThat(answer.proves(MUFASA, "GET")).isTrue();
        assertThat(answer.proves(MUFASA, "PUT")).isFalse();
        assertThat(answer.proves(Digest.secret("Mufasa", "testrealm@host.com", Octets.EMPTY), "GET"))
                .isFalse();
        assertThat(answer.with("response", "").proves(MUFASA, "GET")).isFalse();
    }

    /** RFC 2069 §2.4, with the response as its erratum has it. */
    @Test
    void aChallengeWithoutQopGetsAnAnswerWithout() {
        Digest answer = Digest.parse(
                        "Digest realm=\"testrealm@host.com\", nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\"")
                .answer("Mufasa", Octets.wrap("CircleOfLife".getBytes(UTF_8)), GET, "unused");
        assertThat(answer.get("response")).isEqualTo("1949323746fe6a43ef61f9606e7febea");
        assertThat(answer.parameters()).doesNotContainKeys("qop", "nc", "cnonce");
    }

    @Test
    void quotedValuesKeepTheirCommasAndQuotes() {
        Digest digest = CHALLENGE.with("username", "a \"b\", c\\");
        assertThat(Digest.parse(digest.toString())).isEqualTo(digest);
    }

    @Test
    void refusesOtherSchemesAndBadBase64() {
        assertThatThrownBy(() -> Digest.parse("Basic YTpi")).isInstanceOf(MalformedException.class);
        assertThatThrownBy(() -> CHALLENGE.with("auts", "?").octets("auts")).hasMessage("Bad auts");
    }
}
