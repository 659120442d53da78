package pecan.protocols.gtpc;

import static java.time.Duration.ofMinutes;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Teid;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;

/** The IEs of paging, forwarding and S10, as nodes of another make send them. */
class MobilityIesTest {
    private static final String KASME = "11".repeat(32);
    private static final String NEXT_HOP = "22".repeat(32);
    private static final String RAND_AND_XRES = "33".repeat(16) + "08" + "44".repeat(8);
    private static final String AUTN = "10" + "55".repeat(16);

    /** Has every optional part of figure 8.38-5, up to the voice domain preference. */
    static final Ie FULL_MM_CONTEXT = ie(
            107,
            0,
            String.join(
                    "",
                    "9b2aa1", // KSI 3, one quintuplet, two quadruplets, EIA2 and EEA1
                    "000102" + "000304" + KASME,
                    (RAND_AND_XRES + AUTN + "66".repeat(32)).repeat(2),
                    RAND_AND_XRES + "77".repeat(32) + AUTN,
                    "0a00", // DRX
                    NEXT_HOP + "05",
                    "000003e8000007d0" + "0000000100000002", // subscribed and used UE-AMBR
                    "02e0e0" + "03e5e034" + "081032547698103254",
                    "00" + "0103"));

    @Test
    void anMmContextIsReadAroundWhatWeDoNotKeep() {
        assertThat(mmContext(FULL_MM_CONTEXT.value()))
                .isEqualTo(new MmContext(
                        new Ksi(3),
                        Ciphering.EEA1,
                        Integrity.EIA2,
                        0x304,
                        0x102,
                        new Key(Octets.parse(KASME)),
                        new NextHop(5, new Key(Octets.parse(NEXT_HOP))),
                        new BitRates(BitRate.mbps(1), BitRate.mbps(2)),
                        new UeNetworkCapability(Octets.parse("e0e0")),
                        Octets.parse("e5e034"),
                        new Imeisv("0123456789012345")));
    }

    @Test
    void anMmContextDoesNotPrintItsKeys() {
        assertThat(String.valueOf(mmContext(FULL_MM_CONTEXT.value()))).doesNotContain("1111", "2222");
    }

    @Test
    void anMmContextThatEndsBeforeItsMeiDoesIsIncorrect() {
        Octets whole = FULL_MM_CONTEXT.value();
        for (int length = 0; length < whole.length() - 3; length++) {
            assertThat(mmContext(whole.slice(0, length))).isNull();
        }
    }

    @Test
    void anImeiWithoutASoftwareVersionDoesNotSpoilAnMmContext() {
        String hex = FULL_MM_CONTEXT.value().toString().replace("1032547698103254", "10325476981032f4");
        assertThat(requireNonNull(mmContext(Octets.parse(hex))).mei()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "PT0S,00",
        "PT0.001S,01",
        "PT62S,1f",
        "PT63S,22",
        "PT31M1S,44",
        "PT5H11M,66",
        "PT32H,84",
        "PT310H,9f",
        "PT311H,e0"
    })
    void aTimerIsRoundedUp(Duration duration, String hex) {
        assertThat(EpcTimer.encode(duration)).hasToString(hex);
        assertThat(EpcTimer.read(Octets.parse(hex).reader())).isGreaterThanOrEqualTo(duration);
    }

    @Test
    void aTimerWithAnUnassignedUnitCountsMinutes() {
        assertThat(EpcTimer.read(Octets.of(0xa3).reader())).isEqualTo(ofMinutes(3));
    }

    @ParameterizedTest
    @CsvSource({"3 0,0", "1 3,3", "5 1,1"})
    void aForwardingTunnelIsReadFromTheBestInstance(String sent, int chosen) {
        List<Ie> ies = new ArrayList<>(List.of(ie(73, 0, "05"), ie(2, 0, "1000")));
        for (String instance : sent.split(" ", -1)) {
            ies.add(ie(87, Integer.parseInt(instance), "970000000" + instance + "7f000003"));
        }
        assertThat(requireNonNull(ForwardingBearerCreated.LAYOUT.read(ies).sgw())
                        .teid())
                .isEqualTo(new Teid(chosen));
    }

    @Test
    void contentOfAnotherKindIsAbsent() {
        assertThat(IeTypes.EUTRAN_CONTAINER.read(Octets.parse("010000"))).isNull();
        assertThat(IeTypes.COMPLETE_TAU_REQUEST.read(Octets.parse("000741"))).isNull();
        assertThat(IeTypes.TARGET_IDENTIFICATION.read(Octets.parse("0000f1100001010001")))
                .isNull();
        assertThat(IeTypes.IPV4_ADDRESS.read(Octets.zeros(16))).isNull();
    }

    @Test
    void aFaultInAPdnConnectionIsNotBlamedOnABearerContext() {
        List<Ie> ies = List.of(ie(2, 0, "1000"), ie(109, 0, "4900010005"));
        assertThat(catchThrowableOfType(GtpcException.class, () -> ContextResponse.LAYOUT.read(ies))
                        .cause())
                .hasToString("Mandatory IE missing (70): IE 71 instance 0");
    }

    @Test
    void aContextResponseIsAReplyThatExpectsOne() {
        GtpcPdu response = Gtpc.encode(
                new ContextResponse(Cause.REQUEST_ACCEPTED, null, null, List.of(), null, null), Teid.ZERO, 1);

        assertThat(response.isTriggered()).isTrue();
        assertThat(response.expectsReply()).isTrue();
        assertThat(Gtpc.decode(Gtpc.rejection(response, Cause.USER_AUTHENTICATION_FAILED, Teid.ZERO)))
                .isEqualTo(GtpcSamples.rejection(ContextAcknowledge.class, Cause.USER_AUTHENTICATION_FAILED));
    }

    @Test
    void everyRejectionHoldsItsCauseAlone() {
        for (Class<?> kind : RandomRecords.kindsOf(GtpcResponse.class)) {
            // A failure indication is made by its command.
            if (kind != EchoResponse.class && !kind.getSimpleName().endsWith("FailureIndication")) {
                GtpcMessage rejection = GtpcSamples.rejection(kind, Cause.CONTEXT_NOT_FOUND);
                GtpcPdu pdu = Gtpc.encode(rejection, Teid.ZERO, 1);
                assertThat(pdu.ies()).containsExactly(ie(2, 0, "4000"));
                assertThat(Gtpc.decode(pdu)).isEqualTo(rejection);
            }
        }
    }

    private static @Nullable MmContext mmContext(Octets value) {
        return IeTypes.MM_CONTEXT.read(value);
    }

    private static Ie ie(int type, int instance, String hex) {
        return new Ie(type, instance, Octets.parse(hex));
    }
}
