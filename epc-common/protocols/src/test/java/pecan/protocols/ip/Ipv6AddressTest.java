package pecan.protocols.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ipv6AddressTest {
    /** The forms of RFC 5952 §4. */
    @ParameterizedTest
    @CsvSource({
        "2001:0DB8:0:0:0:0:0:0001, 2001:db8::1",
        "2001:db8:0:1:1:1:1:1, 2001:db8:0:1:1:1:1:1",
        "2001:0:0:1:0:0:0:1, 2001:0:0:1::1",
        "2001:db8:0:0:1:0:0:1, 2001:db8::1:0:0:1",
        "::, ::",
        "fe80::, fe80::"
    })
    void readsAsTheJdkDoesAndWritesTheOneForm(String text, String canonical) {
        Ipv6Address address = Ipv6Address.parse(text);

        assertThat(address.encode().toArray())
                .isEqualTo(InetAddress.ofLiteral(text).getAddress());
        assertThat(address).hasToString(canonical);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ":", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "12345::", "g::", ":::", "fe80::1%eth0"
            })
    void refusesWhatIsNoAddress(String text) {
        assertThatThrownBy(() -> Ipv6Address.parse(text)).hasMessageContaining("2001:db8::1");
    }

    @Test
    void aPrefixMayEndInEitherHalf() {
        assertThat(Ipv6Prefix.parse("2001:db8::/33").contains(Ipv6Address.parse("2001:db8:7fff::1")))
                .isTrue();
        assertThat(Ipv6Prefix.parse("2001:db8::/33").contains(Ipv6Address.parse("2001:db8:8000::")))
                .isFalse();
        assertThat(Ipv6Prefix.parse("2001:db8::/127").contains(Ipv6Address.parse("2001:db8::2")))
                .isFalse();
        assertThatThrownBy(() -> Ipv6Prefix.parse("2001:db8::1/64")).hasMessageContaining("such as 2001:db8::/64");
    }
}
