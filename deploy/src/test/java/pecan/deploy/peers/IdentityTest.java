package pecan.deploy.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.runtime.admin.HssApi;
import pecan.sim.ue.Ue;

/** The equipment register, and subscribers of other networks. */
class IdentityTest {
    private static final String DEVICES = "hss.devices={'35209900': tracked, '352099001761481': prohibited}";
    private static final String[] PARTNER = {
        "partners={002/02: [hss2, pgw2]}", "hsses={hss2: {}}", "pgws={pgw2: {pools: {internet: 10.99.0.0/24}}}"
    };
    private static final String VISITOR = "{imsi: 002020000000001}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "lenient, 3520990017614823, #6",
        "lenient, 3520990000000101, ",
        "lenient, 1111111111111101, ",
        "strict, 1111111111111101, #6",
        "strict, 3520990000000101, "
    })
    void theRegistersAnswerDecides(String check, String imeisv, String cause) {
        Lab lab = new Lab("mme.equipment-check=" + check, DEVICES);
        Ue phone = lab.phone("{imeisv: " + imeisv + "}");
        if (cause == null) {
            lab.attach(phone);
        } else {
            assertThat(lab.rejection(phone).getMessage()).contains(cause);
            lab.assertNothingIsLeft();
        }
        assertThat(lab.count("MeIdentityCheckAnswer")).isOne();
    }

    @Test
    void aSilentRegisterStopsOnlyAStrictMme() {
        Lab lenient = new Lab("mme.equipment-check=lenient");
        lenient.drop("hss", "MeIdentityCheckAnswer", 1);
        assertThat(lenient.pings(lenient.attachedPhone())).isTrue();

        Lab strict = new Lab("mme.equipment-check=strict");
        strict.drop("hss", "MeIdentityCheckAnswer", 1);
        assertThat(strict.rejection(strict.phone()).getMessage()).contains("#17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "relay"})
    void aVisitorsRequestsGoToItsHomeRealmAndItsHssFindsTheWayBack(String agent) {
        Lab lab = new Lab(Stream.concat(Stream.of(PARTNER), Stream.of("dra.mode=" + agent))
                .toArray(String[]::new));
        lab.subscriber(VISITOR);
        Ue phone = lab.phone(VISITOR);
        lab.attach(phone);
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.gateway("pgw2").sessions()).hasSize(1);
        lab.finish(lab.core.call(
                "hss2",
                HssApi.CANCEL_LOCATION,
                new HssApi.CancelLocation(phone.profile().imsi(), false)));
        assertThat(phone.registration().isAttached()).isFalse();

        assertThat(lab
                        .tshark(
                                folder,
                                "(diameter.cmd.code in {316,317} && diameter.flags.request == 1) || gtpv2.message_type == 32")
                        .stream()
                        .flatMap(packet -> Stream.of("diameter.Destination-Realm", "gtpv2.apn")
                                .flatMap(field -> packet.values(field).stream()))
                        .distinct())
                .containsExactly(
                        "epc.mnc002.mcc002.3gppnetwork.org",
                        "internet.mnc002.mcc002.gprs",
                        "epc.mnc001.mcc001.3gppnetwork.org");
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aVisitorWhoseHomeCannotBeReachedIsToldToTryAgain() {
        Lab lab = new Lab("partners={002/02: []}", "dra.mode=relay");
        assertThat(lab.rejection(lab.phone(VISITOR)).getMessage()).contains("#17");
        assertThat(lab.labels()).contains("AuthenticationInformationAnswer (DIAMETER_REALM_NOT_SERVED (3003))");
    }
}
