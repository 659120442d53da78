package pecan.deploy.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.Deployment;
import pecan.userplane.Capabilities;

/** What the doctor says of machines other than the one that runs the tests. */
class DoctorTest {
    private static final Capabilities MODEST =
            new Capabilities(false, false, false, 212_992, "it needs Linux.", Capabilities.TunFeatures.NONE);

    @Test
    void whatIsOptionalIsANoteWithItsCure() {
        assertThat(UserPlaneChecks.of(MODEST, Deployment.of().config()))
                .allMatch(check -> check.status() == Check.Status.NOTE && check.cure() != null);
        assertThat(Doctor.wireshark("").status()).isEqualTo(Check.Status.NOTE);
    }

    @Test
    void whatTheConfigurationAsksForIsNotOptional() {
        assertThat(UserPlaneChecks.of(
                        MODEST,
                        Deployment.of("pgw.sgi=tun", "user-plane.io=linux").config()))
                .filteredOn(check -> check.status() == Check.Status.PROBLEM)
                .extracting(Check::name)
                .containsExactly("user-plane", "tun");
    }

    @Test
    void aKernelWithoutAnOffloadIsNamedWithWhatItLacks() {
        Capabilities old = new Capabilities(true, true, true, 4 << 20, null, Capabilities.TunFeatures.NONE);

        assertThat(UserPlaneChecks.of(old, Deployment.of("user-plane.workers=2").config()))
                .filteredOn(check -> check.status() != Check.Status.OK)
                .singleElement()
                .asString()
                .contains("NOTE", "without USO or io_uring or steering among workers", "CAP_BPF");
    }

    @Test
    void macOsIsToldToAddALoopbackAlias() {
        assertThat(PortChecks.addressCure(Ipv4Address.parse("127.0.0.2"), true))
                .contains("sudo ifconfig lo0 alias 127.0.0.2 up");
    }
}
