package pecan.protocols.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

class SipTest {
    /** RFC 3261 §4, without its body. */
    private static final String INVITE = """
    INVITE sip:bob@biloxi.com SIP/2.0
    Via: SIP/2.0/UDP pc33.atlanta.com;branch=z9hG4bK776asdhds
    Max-Forwards: 70
    To: Bob <sip:bob@biloxi.com>
    From: Alice <sip:alice@atlanta.com>;tag=1928301774
    Call-ID: a84b4c76e66710@pc33.atlanta.com
    CSeq: 314159 INVITE
    Contact: <sip:alice@pc33.atlanta.com>
    Content-Length: 0

    """;

    @Test
    void theInviteOfRfc3261IsReadAndWrittenUnchanged() {
        SipMessage invite = decode(INVITE);
        assertThat(invite.branch()).isEqualTo("z9hG4bK776asdhds");
        assertThat(invite.from().tag()).isEqualTo("1928301774");
        assertThat(invite.to().target()).isEqualTo(new SipUri("bob", "biloxi.com", null));
        assertThat(invite.cseq()).isEqualTo(new SipMessage.CSeq(314159, "INVITE"));
        assertThat(Sip.encode(invite)).isEqualTo(octets(INVITE));
    }

    @Test
    void readsAnAwkwardRequest() {
        SipMessage request = decode("""

    odd.Method! sip:x;y=1@EXAMPLE.org;lr SIP/2.0
    v  :  SIP  / 2.0 / UDP
    \tone.example.org ; BRANCH = z9hG4bK1 ,SIP/2.0/UDP two.example.org;branch=z9hG4bK2
    t:sip:x@example.org ;  tag = 7
    f: "a \\"b\\"; <c>, Zoë" <sip:y@example.org;tag=inner>
      ;tag=outer
    i: ({[<:"?
    cseq: 007
     odd.Method!
    m: "x, y" <sip:a,b@example.org>;q=0.5, sip:c@example.org
    k: timer ,100REL
    Empty:
    l: 3

    onetwo""");
        assertThat(request.branch()).isEqualTo("z9hG4bK1");
        assertThat(request.headers().all("VIA")).hasSize(2);
        assertThat(request.to().tag()).isEqualTo("7");
        assertThat(request.from().tag()).isEqualTo("outer");
        assertThat(request.cseq().number()).isEqualTo(7);
        assertThat(request.headers().all("Contact"))
                .extracting(each -> Address.parse(each).uri())
                .containsExactly("sip:a,b@example.org", "sip:c@example.org");
        assertThat(request.supports("100rel")).isTrue();
        assertThat(request.body()).isEqualTo("one");
        assertThat(new String(Sip.encode(request).toArray(), UTF_8)).contains("Zoë");
    }

    @Test
    void aResponseNeedsNoReasonAndADatagramNoLength() {
        SipMessage response = decode(
                INVITE.replace("INVITE sip:bob@biloxi.com SIP/2.0", "SIP/2.0 199 ")
                                .replace("Content-Length: 0\n", "") + "rest");
        assertThat(response.name()).isEqualTo("199");
        assertThat(response.body()).isEqualTo("rest");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    INVITE sip:bob@biloxi.com | INVITE <sip:bob@biloxi.com>        | Bad first line
    INVITE sip:bob@biloxi.com | INVITE sip:bob@biloxi.com ;lr      | Bad first line
    com SIP/2.0               | com SIP/3.0                        | Bad first line
    Max-Forwards: 70          | no colon                           | Bad header field
    Max-Forwards: 70          | t: <sip:carol@biloxi.com>          | More than one To
    Max-Forwards: 70          | l: 0                               | More than one Content-Length
    Length: 0                 | Length: 1                          | Bad Content-Length
    Length: 0                 | Length: -1                         | Bad Content-Length
    314159 INVITE             | 4294967296 INVITE                  | Bad CSeq
    314159 INVITE             | 314159 invite                      | CSeq names another method
    From: Alice <             | From: "Alice<                      | Bad address
    From: Alice <             | From: <sip:a@b><                   | Bad address
    From:                     | Frog:                              | Missing From
    ;branch=                  | ;twig=                             | Missing Call-ID or branch
    Contact: <sip:alice@pc33.atlanta.com> | Contact: *             | Only a REGISTER that expires at once can name *
    """)
    void aFaultyRequestGetsA400ThatNamesTheFault(String good, String bad, String reason) {
        SipResponse reply = refusal(INVITE.replace(good, bad)).reply().orElseThrow();
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.reason()).isEqualTo(reason);
        assertThat(reply.callId()).isEqualTo("a84b4c76e66710@pc33.atlanta.com");
        assertThat(reply.to().tag()).isNotNull();
    }

    @Test
    void aRegisterCanEndAllBindings() {
        String register = INVITE.replace("INVITE", "REGISTER").replace("<sip:alice@pc33.atlanta.com>", "*\nExpires: 0");
        assertThat(decode(register).contact()).isEqualTo(new Address("*", Map.of()));
    }

    @Test
    void whatCannotOrMustNotBeAnsweredIsNot() {
        assertThat(List.of(
                        INVITE.replace("INVITE sip", "ACK sip"),
                        INVITE.replace("INVITE sip:bob@biloxi.com SIP/2.0", "SIP/2.0 700 Beyond"),
                        INVITE.replace("Via:", "Way:"),
                        INVITE.strip(),
                        INVITE + "x".repeat(Sip.MOST_OCTETS),
                        "\n\n"))
                .allSatisfy(text -> assertThat(refusal(text).reply()).isEmpty());
    }

    @Test
    void fieldsAreLimited() {
        assertThat(refusal(INVITE.replace("Max-Forwards: 70\n", "A: b\n".repeat(Sip.MOST_FIELDS))))
                .hasMessage("Too many header fields");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    SIP:%61lice:secret@AtLanTa.CoM;transport=TCP | sip:alice@atlanta.com
    sip:%2B1555;npdi@[2001:db8::1]:5070?a=b      | sip:+1555@[2001:db8::1]:5070
    sip:a%40b%0d@example.org                     | sip:a%40b%0d@example.org
    tel:+1-(201)-555.0123;ext=1                  | tel:+12015550123
    """)
    void urisThatMeanTheSameReadTheSame(String written, String plain) {
        assertThat(SipUri.parse(written)).hasToString(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bob", "sip:", "sip:bob@", "sip:host:65536", "sip::5060", "mailto:bob@example.org"})
    void refusesUrisThatLeadNowhere(String uri) {
        assertThatThrownBy(() -> SipUri.parse(uri)).isInstanceOf(MalformedException.class);
    }

    private static SipException refusal(String text) {
        return catchThrowableOfType(SipException.class, () -> decode(text));
    }

    private static SipMessage decode(String text) {
        return Sip.decode(octets(text));
    }

    private static Octets octets(String text) {
        return Octets.wrap(text.replace("\n", "\r\n").getBytes(UTF_8));
    }
}
