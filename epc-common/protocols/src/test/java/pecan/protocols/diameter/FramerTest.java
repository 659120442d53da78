package pecan.protocols.diameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.octets.Octets;

class FramerTest {
    private static Octets message(int data) {
        return new DiameterPdu(0, 280, 0, 1, 1, List.of(new Avp(1, 0, 0, Octets.zeros(data)))).encode();
    }

    /** Copying all that has come for each octet would move 500 GB here. */
    @Test
    void theLongestMessageMayComeOctetByOctet() {
        Octets longest = message((1 << 20) - 28);
        Framer framer = new Framer();
        List<Octets> messages = new ArrayList<>();
        for (int at = 0; at < longest.length(); at++) {
            messages.addAll(framer.add(longest.slice(at, at + 1)));
        }
        assertThat(messages).containsExactly(longest);
    }

    @Test
    void aLongerOneIsRefusedByItsFirstOctets() {
        Framer framer = new Framer();
        assertThat(framer.add(message(0).concat(message(4)).concat(Octets.of(1, 0x10))))
                .containsExactly(message(0), message(4));
        assertThatThrownBy(() -> framer.add(Octets.of(0, 4)))
                .isInstanceOfSatisfying(
                        DiameterException.class, e -> assertThat(e.result()).isEqualTo(Result.INVALID_MESSAGE_LENGTH));
    }
}
