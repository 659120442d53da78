package pecan.protocols.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.FlowDirection;

class SdpTest {
    private static final String SESSION = "v=0\no=- 1 1 IN IP4 192.0.2.1\ns=-\nc=IN IP4 192.0.2.1\nt=0 0\n";
    private static final String AUDIO = "m=audio 20000 RTP/AVP 0\n";

    @Test
    void readsTheExampleOfRfc8866() {
        String example = """
    v=0
    o=jdoe 3724394400 3724394405 IN IP4 198.51.100.1
    s=Call to John Smith
    c=IN IP4 198.51.100.1
    t=0 0
    m=audio 49170 RTP/AVP 0
    m=audio 49180 RTP/AVP 0
    m=video 51372 RTP/AVP 99
    c=IN IP6 2001:db8::2
    a=rtpmap:99 h263-1998/90000
    """;
        assertThatThrownBy(() -> Sdp.parse(example)).hasMessageContaining("IPv4");
        Sdp sdp = Sdp.parse(example.replace("51372", "0"));
        assertThat(sdp.version()).isEqualTo(3724394405L);
        assertThat(sdp.media())
                .extracting(media -> media.rtp().toString())
                .containsExactly("198.51.100.1:49170", "198.51.100.1:49180", "0.0.0.0:0");
        assertThat(sdp.media().getLast().formats()).containsExactly(new Media.Format("99", "h263-1998/90000"));
        assertThat(Sdp.parse(sdp.toString())).isEqualTo(sdp);
    }

    @Test
    void aMediumOverridesItsSession() {
        List<Media> media = Sdp.parse(SESSION + "a=recvonly\n" + AUDIO
                        + "m=video 30000/2 RTP/AVP 31\nc=IN IP4 192.0.2.9\na=rtcp:53020\na=inactive\n")
                .media();
        assertThat(media)
                .extracting(Media::direction)
                .containsExactly(FlowDirection.of(false, true), FlowDirection.NONE);
        assertThat(media)
                .extracting(each -> each.rtcp().toString())
                .containsExactly("192.0.2.1:20001", "192.0.2.9:53020");
    }

    @Test
    void theRateOfASessionIsThatOfAMediumOnlyIfItIsAlone() {
        assertThat(first("b=AS:600\n" + AUDIO).rate()).isEqualTo(BitRate.kbps(600));
        assertThat(Sdp.parse(SESSION + "b=AS:600\n" + AUDIO + "m=video 30000 RTP/AVP 31\nb=AS:512\n")
                        .media())
                .extracting(Media::rate)
                .containsExactly(null, BitRate.kbps(512));
    }

    @Test
    void theAddressOfZerosHoldsTheCall() {
        assertThat(first(AUDIO + "c=IN IP4 0.0.0.0\n").agreedWith(first(AUDIO)))
                .isEqualTo(first(AUDIO + "a=sendonly\n").direction());
    }

    @ParameterizedTest
    @CsvSource({
        "local none, mandatory local sendrecv, false",
        "local send, mandatory local sendrecv, false",
        "local send, mandatory local send, true",
        "local sendrecv, mandatory local recv, true",
        "remote sendrecv, mandatory local sendrecv, false",
        "e2e send, mandatory e2e sendrecv, false",
        "e2e sendrecv, mandatory e2e sendrecv, true"
    })
    void aPreconditionIsMetInEachDesiredDirection(String current, String desired, boolean met) {
        Sdp sdp = Sdp.parse(SESSION + AUDIO + "a=curr:qos " + current + "\na=des:qos " + desired + "\n");
        assertThat(sdp.hasPreconditions()).isTrue();
        assertThat(sdp.isReserved()).isEqualTo(met);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m=audio 20000 RTP/AVP",
                "m= 20000 RTP/AVP 0",
                "m=audio 70000 RTP/AVP 0",
                "no equals sign",
                AUDIO + "c=192.0.2.1",
                AUDIO + "b=AS:-1",
                AUDIO + "a=rtcp:x"
            })
    void refusesFaultyLines(String lines) {
        assertThatThrownBy(() -> Sdp.parse(SESSION + lines)).isInstanceOf(MalformedException.class);
    }

    @Test
    void needsAnOriginAndFewMedia() {
        assertThatThrownBy(() -> Sdp.parse("v=0\n" + AUDIO)).hasMessageContaining("o=");
        assertThatThrownBy(() -> Sdp.parse(SESSION + AUDIO.repeat(9))).hasMessageContaining("at most 8");
    }

    private static Media first(String lines) {
        return Sdp.parse(SESSION + lines).media().getFirst();
    }
}
