package pecan.protocols.nas;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.EmmMessage;
import pecan.protocols.nas.emm.EmmStatus;
import pecan.protocols.nas.emm.GutiReallocationCommand;
import pecan.protocols.nas.emm.GutiReallocationComplete;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.emm.TrackingAreaUpdateComplete;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.esm.ActivateDedicatedBearerAccept;
import pecan.protocols.nas.esm.ActivateDedicatedBearerReject;
import pecan.protocols.nas.esm.ActivateDedicatedBearerRequest;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerReject;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.BearerResourceAllocationReject;
import pecan.protocols.nas.esm.BearerResourceAllocationRequest;
import pecan.protocols.nas.esm.BearerResourceModificationReject;
import pecan.protocols.nas.esm.BearerResourceModificationRequest;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.esm.EsmInformationRequest;
import pecan.protocols.nas.esm.EsmInformationResponse;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.esm.EsmStatus;
import pecan.protocols.nas.esm.ModifyBearerContextAccept;
import pecan.protocols.nas.esm.ModifyBearerContextReject;
import pecan.protocols.nas.esm.ModifyBearerContextRequest;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Pco;
import pecan.protocols.qos.Tft;
import pecan.protocols.qos.TftSamples;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.testing.Tshark;

/** Holds a typed message against the fields that Wireshark shows for the same octets. */
final class WiresharkReading {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMM ppd, yyyy HH:mm:ss", Locale.ROOT);

    private static final List<Integer> TIMER_UNITS = List.of(2, 60, 360);
    private static final List<Integer> TIMER_3_UNITS = List.of(600, 3600, 36_000, 2, 30, 60, 1_152_000);

    private final Tshark.Packet packet;
    private final NasMessage whole;

    private WiresharkReading(Tshark.Packet packet, NasMessage whole) {
        this.packet = packet;
        this.whole = whole;
    }

    static void assertAgrees(Tshark.Packet packet, NasMessage message) {
        new WiresharkReading(packet, message).check(message);
    }

    private void check(NasMessage message) {
        if (message instanceof EmmMessage emm) {
            assertThat(label("nas_eps.nas_msg_emm_type")).contains(": " + message.name() + " (");
            checkEmm(emm);
        } else if (message instanceof EsmMessage esm) {
            assertThat(label("nas_eps.nas_msg_esm_type")).contains(": " + message.name() + " (");
            number("nas_eps.bearer_id", esm.ebi().value());
            number("nas_eps.esm.proc_trans_id", esm.pti().value());
            checkEsm(esm);
        }
    }

    private void checkEmm(EmmMessage message) {
        switch (message) {
            case AttachRequest m -> {
                number(
                        "nas_eps.emm.eps_att_type",
                        List.of(1, 2, 3, 6).get(m.type().ordinal()));
                ksi(m.ksi());
                identity(m.identity());
                flag("nas_eps.emm.128eea2", m.ueNetworkCapability().supports(Ciphering.EEA2));
                flag("nas_eps.emm.eia3", m.ueNetworkCapability().supports(Integrity.EIA3));
                tais(Stream.ofNullable(m.lastVisitedTai()).toList());
                flag(
                        "gsm_a.gm.gmm.net_cap.gea1",
                        m.msNetworkCapability() == null
                                ? null
                                : m.msNetworkCapability().get(0) >= 0x80);
                powerSaving(m.t3324(), m.t3412Extended(), m.edrx());
                container(m.esmContainer(), Direction.UPLINK);
            }
            case AttachAccept m -> {
                number("nas_eps.emm.EPS_attach_result", m.result().ordinal() + 1);
                timer("gprs_timer", TIMER_UNITS, m.t3412());
                tais(m.taiList());
                guti(m.guti());
                cause(m.cause());
                flag(
                        "nas_eps.emm.ims_vops",
                        m.features() == null ? null : m.features().imsVoice());
                flag(
                        "nas_eps.emm.emc_bs",
                        m.features() == null ? null : m.features().emergencyBearers());
                powerSaving(m.t3324(), m.t3412Extended(), m.edrx());
                container(m.esmContainer(), Direction.DOWNLINK);
            }
            case AttachComplete m -> container(m.esmContainer(), Direction.UPLINK);
            case AttachReject m -> {
                cause(m.cause());
                container(m.esmContainer(), Direction.DOWNLINK);
                timer("gprs_timer2", TIMER_UNITS, m.t3346());
            }
            case AuthenticationRequest m -> {
                ksi(m.ksi());
                octets("gsm_a.dtap.rand", m.rand());
                octets("gsm_a.dtap.autn", m.autn());
            }
            case AuthenticationResponse m -> octets("nas_eps.emm.res", m.res());
            case AuthenticationFailure m -> {
                cause(m.cause());
                octets("gsm_a.dtap.auts", m.auts());
            }
            case IdentityRequest m -> number("nas_eps.emm.id_type2", m.type().ordinal() + 1);
            case IdentityResponse m -> identity(m.identity());
            case SecurityModeCommand m -> {
                number("nas_eps.emm.toc", m.ciphering().ordinal());
                number("nas_eps.emm.toi", m.integrity().ordinal());
                ksi(m.ksi());
                flag("nas_eps.emm.eea0", m.replayedCapability().octets().get(0) >= 0x80);
                number("nas_eps.emm.imeisv_req", m.imeisvRequested() ? 1 : null);
                octets("nas_eps.emm.hash_mme", m.hashMme());
            }
            case SecurityModeComplete m -> {
                text("gsm_a.imeisv", m.imeisv());
                octets("nas_eps.emm.replayed_nas_msg_cont", m.replayedMessage());
            }
            case DetachRequest m -> {
                number("nas_eps.emm.detach_type_ul", m.type().ordinal() + 1);
                flag("nas_eps.emm.switch_off", m.switchOff());
                ksi(m.ksi());
                identity(m.identity());
            }
            case NetworkDetachRequest m -> {
                number("nas_eps.emm.detach_type_dl", m.type().ordinal() + 1);
                cause(m.cause());
            }
            case EmmInformation m -> information(m);
            case SecurityModeReject m -> cause(m.cause());
            case EmmStatus m -> cause(m.cause());
            case ServiceReject m -> {
                cause(m.cause());
                timer("gprs_timer2", TIMER_UNITS, m.t3346());
            }
            case TrackingAreaUpdateReject m -> {
                cause(m.cause());
                timer("gprs_timer2", TIMER_UNITS, m.t3346());
            }
            case TrackingAreaUpdateRequest m -> {
                number("nas_eps.emm.update_type_value", m.type().ordinal());
                flag("nas_eps.emm.active_flg", m.active());
                ksi(m.ksi());
                identity(m.oldGuti());
                flag(
                        "nas_eps.emm.128eea2",
                        m.ueNetworkCapability() == null
                                ? null
                                : m.ueNetworkCapability().supports(Ciphering.EEA2));
                tais(Stream.ofNullable(m.lastVisitedTai()).toList());
                assertThat(packet.values("nas_eps.emm.ue_ra_cap_inf_upd_need_flg")
                                .contains("1"))
                        .isEqualTo(m.radioCapabilityUpdateNeeded());
                bearers(m.bearers());
                powerSaving(m.t3324(), m.t3412Extended(), m.edrx());
            }
            case TrackingAreaUpdateAccept m -> {
                number(
                        "nas_eps.emm.eps_update_result_value",
                        List.of(0, 1, 4, 5).get(m.result().ordinal()));
                timer("gprs_timer", TIMER_UNITS, m.t3412());
                guti(m.guti());
                tais(requireNonNullElse(m.taiList(), List.of()));
                bearers(m.bearers());
                cause(m.cause());
                powerSaving(m.t3324(), m.t3412Extended(), m.edrx());
            }
            case GutiReallocationCommand m -> {
                guti(m.guti());
                tais(requireNonNullElse(m.taiList(), List.of()));
            }
            case AuthenticationReject _, DetachAccept _, TrackingAreaUpdateComplete _, GutiReallocationComplete _ -> {}
        }
    }

    private void checkEsm(EsmMessage message) {
        switch (message) {
            case PdnConnectivityRequest m -> {
                number(
                        "nas_eps.esm_request_type",
                        List.of(1, 2, 3, 4, 6).get(m.requestType().ordinal()));
                pdnType(m.pdnType());
                assertThat(packet.values("nas_eps.esm.eit").contains("1")).isEqualTo(m.esmInformationTransfer());
                text("gsm_a.gm.sm.apn", m.apn());
                pco(m.pco());
            }
            case ActivateDefaultBearerRequest m -> {
                number("nas_eps.esm.qci", m.qci().value());
                text("gsm_a.gm.sm.apn", m.apn());
                pdnType(m.address().type());
                text("nas_eps.esm.pdn_ipv4", m.address().ipv4());
                octets("nas_eps.esm.pdn_ipv6_if_id", m.address().interfaceId());
                EsmRates.assertAmbr(packet, m.apnAmbr());
                number("nas_eps.esm.cause", m.cause() == null ? null : m.cause().value());
                pco(m.pco());
            }
            case ActivateDedicatedBearerRequest m -> {
                number("nas_eps.esm.linked_bearer_id", m.linkedEbi().value());
                EsmRates.assertQos(packet, m.qos());
                tft(m.tft());
            }
            case ModifyBearerContextRequest m -> {
                EsmRates.assertQos(packet, m.qos());
                tft(m.tft());
                EsmRates.assertAmbr(packet, m.apnAmbr());
            }
            case BearerResourceAllocationRequest m -> {
                number("nas_eps.esm.linked_bearer_id", m.linkedEbi().value());
                tft(m.tad());
                EsmRates.assertQos(packet, m.qos());
            }
            case BearerResourceModificationRequest m -> {
                number("nas_eps.esm.linked_bearer_id", m.bearer().value());
                tft(m.tad());
                EsmRates.assertQos(packet, m.qos());
                number("nas_eps.esm.cause", m.cause() == null ? null : m.cause().value());
            }
            case ActivateDedicatedBearerReject m ->
                number("nas_eps.esm.cause", m.cause().value());
            case ModifyBearerContextReject m ->
                number("nas_eps.esm.cause", m.cause().value());
            case BearerResourceAllocationReject m ->
                number("nas_eps.esm.cause", m.cause().value());
            case BearerResourceModificationReject m ->
                number("nas_eps.esm.cause", m.cause().value());
            case EsmInformationResponse m -> {
                text("gsm_a.gm.sm.apn", m.apn());
                pco(m.pco());
            }
            case PdnConnectivityReject m -> {
                number("nas_eps.esm.cause", m.cause().value());
                pco(m.pco());
            }
            case ActivateDefaultBearerReject m ->
                number("nas_eps.esm.cause", m.cause().value());
            case EsmStatus m -> number("nas_eps.esm.cause", m.cause().value());
            case PdnDisconnectRequest m ->
                number("nas_eps.esm.linked_bearer_id", m.linkedEbi().value());
            case PdnDisconnectReject m -> number("nas_eps.esm.cause", m.cause().value());
            case DeactivateBearerRequest m ->
                number("nas_eps.esm.cause", m.cause().value());
            case ActivateDefaultBearerAccept _,
                    ActivateDedicatedBearerAccept _,
                    ModifyBearerContextAccept _,
                    DeactivateBearerAccept _,
                    EsmInformationRequest _ -> {}
        }
    }

    private void container(@Nullable Octets container, Direction direction) {
        octets("nas_eps.emm.esm_msg_cont", container);
        if (container != null) {
            check(Nas.decode(container, direction));
        }
    }

    private void identity(MobileIdentity identity) {
        switch (identity) {
            case MobileIdentity.ByImsi(Imsi imsi) -> text("e212.imsi", imsi);
            case MobileIdentity.ByGuti(Guti guti) -> guti(guti);
            case MobileIdentity.ByImeisv(Imeisv imeisv) -> text("gsm_a.imeisv", imeisv);
            case MobileIdentity.ByImei(String imei) ->
                text(whole instanceof IdentityResponse ? "gsm_a.imei" : "nas_eps.emm.imei", imei);
            case MobileIdentity.ByTmsi(int tmsi) -> number("3gpp.tmsi", Integer.toUnsignedLong(tmsi));
            case MobileIdentity.None _ -> number("gsm_a.ie.mobileid.type", 0);
        }
    }

    private void guti(@Nullable Guti guti) {
        number("nas_eps.emm.m_tmsi", guti == null ? null : Integer.toUnsignedLong(guti.mTmsi()));
        if (guti != null) {
            number("e212.gummei.mcc", Integer.parseInt(guti.mme().plmn().mcc()));
            number("e212.gummei.mnc", Integer.parseInt(guti.mme().plmn().mnc()));
            number("nas_eps.emm.mme_grp_id", guti.mme().groupId());
            number("nas_eps.emm.mme_code", guti.mme().code());
        }
    }

    private void tais(List<Tai> tais) {
        List<Long> tacs = tais.stream().map(tai -> (long) tai.tac()).toList();
        assertThat(tacs).as("%s", whole).isEqualTo(numbers("nas_eps.emm.tai_tac"));
        number(
                "e212.tai.mnc",
                tais.isEmpty() ? null : Integer.valueOf(tais.getFirst().plmn().mnc()));
    }

    private void bearers(@Nullable BearerContextStatus status) {
        for (int ebi = 1; ebi <= 15; ebi++) {
            flag(
                    "nas_eps.emm.ebi" + ebi,
                    status == null ? null : status.active().contains(new Ebi(ebi)));
        }
    }

    private void powerSaving(@Nullable Duration t3324, @Nullable Duration t3412Extended, @Nullable Edrx edrx) {
        timer("gprs_timer2", TIMER_UNITS, t3324);
        timer("gprs_timer3", TIMER_3_UNITS, t3412Extended);
        if (edrx == null) {
            text("gsm_a.gm.gmm.edrx_value", null);
            return;
        }
        assertThat(label("gsm_a.gm.gmm.edrx_value"))
                .contains("E-UTRAN: " + edrx.cycle().toMillis() / 1000.0 + " s");
        assertThat(label("gsm_a.gm.gmm.paging_time_window"))
                .contains("WB-N1: " + edrx.window().toMillis() / 1000.0 + " s");
    }

    private void timer(String kind, List<Integer> units, @Nullable Duration timer) {
        String field = "gsm_a.gm.gmm." + kind;
        if (timer == null) {
            text(field + "_unit", null);
            return;
        }
        long unit = packet.number(field + "_unit");
        long seconds = unit == 7 ? 0 : units.get((int) unit);
        assertThat(timer).as("%s of %s", kind, whole).hasSeconds(seconds * packet.number(field + "_value"));
    }

    private void information(EmmInformation m) {
        assertThat(packet.values("gsm_a.dtap.text_string"))
                .isEqualTo(Stream.of(m.fullName(), m.shortName())
                        .filter(Objects::nonNull)
                        .toList());
        number(
                "gsm_a.dtap.dst_adjustment",
                m.daylightSaving() == null ? null : m.daylightSaving().toHours());
        if (m.time() == null) {
            text("gsm_a.dtap.time_zone_time", null);
            return;
        }
        assertThat(packet.value("gsm_a.dtap.time_zone_time"))
                .startsWith(TIME.format(m.time().withOffsetSameInstant(ZoneOffset.UTC)));
        int minutes = m.time().getOffset().getTotalSeconds() / 60;
        assertThat(packet.named("gsm_a.dtap.timezone").getLast().label())
                .contains("GMT %s %d hours %d minutes"
                        .formatted(minutes < 0 ? "-" : "+", Math.abs(minutes) / 60, Math.abs(minutes) % 60));
    }

    private void tft(@Nullable Octets octets) {
        if (octets == null) {
            text("gsm_a.gm.sm.tft.op_code", null);
        } else {
            TftSamples.assertShown(Tft.decode(octets), packet);
        }
    }

    private void pco(@Nullable Octets octets) {
        Pco pco = octets == null ? Pco.EMPTY : Pco.decode(octets);
        assertThat(pco.containers().stream()
                        .map(container -> (long) container.id())
                        .toList())
                .isEqualTo(numbers("gsm_a.gm.sm.pco_pid"));
        number(
                "gsm_a.gm.sm.pco.ipv4_link_mtu_size",
                pco.mtu().isPresent() ? pco.mtu().getAsInt() : null);
        assertThat(pco.dnsServers().stream().map(IpAddress::toString))
                .containsAll(packet.values("gsm_a.gm.sm.pco.dns.ipv4"));
    }

    private void pdnType(PdnType type) {
        number("nas_eps.esm_pdn_type", List.of(1, 2, 3, 5, 6).get(type.ordinal()));
    }

    private void ksi(Ksi ksi) {
        number("nas_eps.emm.nas_key_set_id", ksi.value());
        flag("nas_eps.emm.tsc", ksi.mapped());
    }

    private void cause(@Nullable EmmCause cause) {
        number("nas_eps.emm.cause", cause == null ? null : cause.value());
    }

    private void flag(String field, @Nullable Boolean set) {
        number(field, set == null ? null : set ? 1 : 0);
    }

    private void number(String field, @Nullable Number expected) {
        first(field, numbers(field), expected == null ? null : expected.longValue());
    }

    private void octets(String field, @Nullable Octets expected) {
        first(field, packet.named(field).stream().map(Tshark.Field::hex).toList(), expected);
    }

    private void text(String field, @Nullable Object expected) {
        first(field, packet.values(field), expected);
    }

    private void first(String field, List<?> shown, @Nullable Object expected) {
        assertThat(String.valueOf(expected))
                .as("%s of %s", field, whole)
                .isEqualTo(shown.isEmpty() ? "null" : shown.getFirst().toString());
    }

    private List<Long> numbers(String field) {
        return packet.values(field).stream().map(Long::decode).toList();
    }

    private String label(String field) {
        return packet.named(field).getFirst().label();
    }
}
