package pecan.protocols.gtpc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.gtpc.ShownFields.letters;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.security.Ciphering;
import pecan.testing.Reference;
import pecan.testing.Tshark;

/** Holds both directions of the codec against Wireshark and against other implementations' messages. */
class GtpcWiresharkTest {
    private static final List<String> S1AP_CAUSES =
            List.of("CauseRadioNetwork", "CauseTransport", "CauseNas", "CauseProtocol", "CauseMisc");
    private static final List<Integer> TIMER_SECONDS = List.of(2, 60, 600, 3600, 36_000);

    @Test
    void otherImplementationsMessagesAreNamedReadAndReencoded() {
        List<Reference.Pdu> references = Reference.pdus("gtpv2");
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtpv2", references.stream().map(Reference.Pdu::hex).toList());
        List<String> refused = new ArrayList<>();
        assertThat(packets).isNotEmpty().hasSameSizeAs(references);
        for (int i = 0; i < references.size(); i++) {
            Reference.Pdu reference = references.get(i);
            GtpcPdu pdu = GtpcPdu.decode(Octets.parse(reference.hex()));
            assertThat(letters(pdu.name())).isEqualTo(letters(reference.message()));
            assertThat(pdu.encode()).hasToString(reference.hex());
            if (Gtpc.models(pdu.type())) {
                try {
                    assertAgree(pdu, Gtpc.decode(pdu), packets.get(i));
                } catch (GtpcException e) {
                    refused.add(pdu.ies().size() + " IE in " + e.getMessage());
                }
            }
        }
        // Those are unit tests' messages, which lack mandatory IEs.
        assertThat(refused)
                .containsExactlyInAnyOrder(
                        "1 IE in CreateSessionRequest: Mandatory IE missing (70): IE 82 instance 0",
                        "2 IE in SubscribedBearer: Mandatory IE missing (70): IE 73 instance 0 in a bearer context",
                        "2 IE in ContextResponse: Mandatory IE missing (70): IE 2 instance 0");
    }

    @Test
    void mmContextsWithPartsThatWeNeverSendAreReadAsWiresharkReadsThem() {
        List<GtpcPdu> pdus = new ArrayList<>();
        for (Reference.Pdu reference : Reference.pdus("gtpv2")) {
            if (reference.message().equals("Context Response")) {
                pdus.add(GtpcPdu.decode(Octets.parse(reference.hex())));
            }
        }
        pdus.add(new GtpcPdu(
                MessageType.CONTEXT_RESPONSE.code(), Teid.ZERO, 1, List.of(MobilityIesTest.FULL_MM_CONTEXT)));
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtpv2", pdus.stream().map(pdu -> pdu.encode().toString()).toList());

        assertThat(packets).hasSizeGreaterThan(1);
        for (int i = 0; i < pdus.size(); i++) {
            MmContext context =
                    requireNonNull(IeTypes.MM_CONTEXT.find(pdus.get(i).ies(), 0));
            assertThat(packets.get(i).complaints()).isEmpty();
            assertThat(context.mei()).isNotNull();
            assertAgree(pdus.get(i), context, packets.get(i));
        }
    }

    @Test
    void wiresharkReadsOurMessagesAsWeMeantThem() {
        RandomRecords records = GtpcSamples.records(1);
        List<GtpcMessage> messages = RandomRecords.kindsOf(GtpcMessage.class).stream()
                .flatMap(kind ->
                        Stream.generate(() -> (GtpcMessage) records.next(kind)).limit(8))
                .toList();
        List<GtpcPdu> pdus = messages.stream()
                .map(message -> Gtpc.encode(message, records.next(Teid.class), records.below(1 << 24)))
                .toList();
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtpv2", pdus.stream().map(pdu -> pdu.encode().toString()).toList());

        assertThat(pdus.stream().map(GtpcPdu::type).distinct())
                .hasSize((int) IntStream.range(0, 256).filter(Gtpc::models).count());
        for (int i = 0; i < messages.size(); i++) {
            Tshark.Packet packet = packets.get(i);
            assertThat(packet.complaints()).as("%s", messages.get(i)).isEmpty();
            assertThat(letters(packet.named("gtpv2.message_type").getFirst().label()))
                    .contains(letters(messages.get(i).getClass().getSimpleName()));
            assertAgree(pdus.get(i), messages.get(i), packet);
        }
    }

    private static void assertAgree(GtpcPdu pdu, Object message, Tshark.Packet packet) {
        ShownFields fields = new ShownFields("gtpv2").add("seq", pdu.sequence());
        if (pdu.teid() != null) {
            fields.add("teid", pdu.teid().value());
        }
        describe("", message, fields);
        if (message instanceof ContextRequest) {
            describe("", RatType.EUTRAN, fields);
        }
        fields.assertShownIn(packet, message);
    }

    private static void describe(String component, Object value, ShownFields fields) {
        switch (value) {
            case Imsi imsi -> fields.add("/e212.imsi", imsi);
            case Msisdn msisdn -> fields.add("/e164.msisdn", msisdn);
            case Imeisv mei -> fields.add("mei", mei);
            case Plmn plmn -> describe(plmn, "/e212.", fields);
            case Tai tai -> describe(tai.plmn(), "/e212.tai.", fields.add("tai_tac", tai.tac()));
            case Ecgi ecgi ->
                describe(
                        ecgi.plmn(),
                        "/e212.ecgi.",
                        fields.add("enodebid", ecgi.cellId() >> 8).add("cellid", ecgi.cellId() & 0xff));
            case RatType rat -> fields.add("rat_type", rat.ordinal() + 1);
            case Apn apn -> fields.add("apn", apn);
            case SelectionMode mode -> fields.add("selec_mode", mode.ordinal());
            case PdnType type -> fields.add("pdn_type", type.ordinal() + 1);
            case Ebi ebi -> fields.add("ebi", ebi);
            case ChargingId id -> fields.add("charging_id", id);
            case Integer number -> fields.add(component.equals("recovery") ? "rec" : "apn_rest", number);
            case Pti pti -> fields.add("pti", pti);
            case ChangeReporting reporting -> fields.add("cng_rep_act", reporting.ordinal());
            case Octets octets
            when component.equals("tft") || component.equals("tad") ->
                fields.add("ie_type", component.equals("tft") ? 84 : 85)
                        .add("/gsm_a.gm.sm.tft.op_code", octets.get(0) >> 5);
            case Octets _ -> describeOctets(component, fields);
            case Ipv6Address address ->
                fields.add("ip_address_ipv6", address.toString().replace(":", ""));
            case Ipv4Address address -> fields.add("ip_address_ipv4", address);
            case MmContext context -> describe(context, fields);
            case TargetEnb target -> describe(target, fields);
            case Guti guti ->
                describe(
                        guti.mme().plmn(),
                        "/e212.",
                        fields.add("mme_grp_id", guti.mme().groupId())
                                .add("mme_code", guti.mme().code())
                                .add(
                                        "m_tmsi",
                                        new OctetWriter().i32(guti.mTmsi()).toOctets()));
            case RanCause cause ->
                fields.add("cause_type", cause.group()).add(S1AP_CAUSES.get(cause.group()), cause.value());
            case Arp arp ->
                fields.add("arp_pl", arp.priority())
                        .add("arp_pci", !arp.mayPreempt())
                        .add("arp_pvi", !arp.preemptable());
            case Duration duration -> {
                int unit = 0;
                while (duration.toSeconds() > 31L * TIMER_SECONDS.get(unit)) {
                    unit++;
                }
                fields.add("timer_unit", unit).add("timer_value", duration.toSeconds() / TIMER_SECONDS.get(unit));
            }
            case Indication indication -> indication.flags().forEach(flag -> fields.add(letters(flag.name()), true));
            case BitRates ambr ->
                fields.add("ambr_up", ambr.uplink().inKbps())
                        .add("ambr_down", ambr.downlink().inKbps());
            case Fteid fteid ->
                fields.add("f_teid_interface_type", fteid.type().ordinal())
                        .add("f_teid_gre_key", fteid.teid().value())
                        .add("f_teid_ipv4", fteid.address());
            case Paa paa -> {
                describe(component, paa.type(), fields);
                if (!paa.ipv4().equals(Ipv4Address.ANY)) {
                    fields.add("pdn_addr_and_prefix.ipv4", paa.ipv4());
                }
                if (!paa.ipv6().isEmpty()) {
                    fields.add("pdn_ipv6_len", paa.ipv6().get(0));
                }
            }
            case Cause cause -> {
                fields.add("cause", cause.value()).add("cs", cause.remote());
                if (cause.offendingIe() != null) {
                    fields.add("cause_off_ie_t", cause.offendingIe().type())
                            .add("bce", cause.offendingIe().inBearerContext());
                }
            }
            case FlowQos qos -> describe(qos, "flow_qos_", fields);
            case BearerQos qos ->
                describe(
                        FlowQos.of(qos),
                        "bearer_qos_",
                        fields.add("bearer_qos_pl", qos.arp().priority())
                                .add("bearer_qos_pci", !qos.arp().mayPreempt())
                                .add("bearer_qos_pvi", !qos.arp().preemptable()));
            default -> ShownFields.forEachComponent(value, (name, part) -> describe(name, part, fields));
        }
    }

    /** What Wireshark finds inside the octets shows that they are where it expects them. */
    private static void describeOctets(String component, ShownFields fields) {
        switch (component) {
            case "attachRequest" -> fields.add("complete_req_msg_type", 0).add("/nas_eps.nas_msg_emm_type", 0x41);
            case "tauRequest" -> fields.add("complete_req_msg_type", 1).add("/nas_eps.nas_msg_emm_type", 0x48);
            case "container" -> fields.add("container_type", 3);
            default -> fields.add("ie_type", IeTypes.PCO.code());
        }
    }

    private static void describe(FlowQos qos, String prefix, ShownFields fields) {
        fields.add(prefix + "label_qci", qos.qci())
                .add(prefix + "mbr_up", qos.maximum().uplink().inKbps())
                .add(prefix + "mbr_down", qos.maximum().downlink().inKbps())
                .add(prefix + "gbr_up", qos.guaranteed().uplink().inKbps())
                .add(prefix + "gbr_down", qos.guaranteed().downlink().inKbps());
    }

    private static void describe(MmContext context, ShownFields fields) {
        fields.add("mm_context_sm", 4)
                .add("mm_context_ksi_a", context.ksi().value())
                .add("mm_context_unc", context.ciphering().ordinal())
                .add("mm_context_unipa", context.integrity().ordinal())
                .add("mm_context_nas_ul_cnt", context.nextUplinkCount())
                .add("mm_context_nas_dl_cnt", context.nextDownlinkCount())
                .add("mm_context_kasme", context.kasme().octets())
                .add("mm_context_nhi", context.nextHop() != null)
                .add("mm_context_samb_ri", context.subscribedAmbr() != null)
                .add(
                        "mm_context_ue_net_cap_len",
                        context.ueNetworkCapability().octets().length())
                .add("/nas_eps.emm.128eea2", context.ueNetworkCapability().supports(Ciphering.EEA2))
                .add(
                        "mm_context_ms_net_cap_len",
                        requireNonNullElse(context.msNetworkCapability(), Octets.EMPTY)
                                .length());
        if (context.nextHop() != null) {
            fields.add("mm_context_nh", context.nextHop().key().octets())
                    .add("mm_context_ncc", context.nextHop().chainingCount());
        }
        if (context.subscribedAmbr() != null) {
            fields.add(
                            "uplink_subscribed_ue_ambr",
                            context.subscribedAmbr().uplink().inKbps())
                    .add(
                            "downlink_subscribed_ue_ambr",
                            context.subscribedAmbr().downlink().inKbps());
        }
        if (context.mei() != null) {
            fields.add("mei", context.mei());
        }
    }

    private static void describe(TargetEnb target, ShownFields fields) {
        GlobalEnbId enb = target.enb();
        switch (enb.bits()) {
            case 20 -> fields.add("target_type", 1).add("macro_enodeb_id", enb.id());
            case 28 -> fields.add("target_type", 3).add("home_enodeb_id", enb.id());
            default ->
                fields.add("target_type", 4).add("smenb", enb.bits() == 18).add("ext_macro_enodeb_id", enb.id());
        }
        describe(
                enb.plmn(),
                "/e212.",
                fields.add(enb.bits() == 20 ? "tai_tac" : "tac", target.tai().tac()));
    }

    private static void describe(Plmn plmn, String prefix, ShownFields fields) {
        fields.add(prefix + "mcc", Integer.parseInt(plmn.mcc())).add(prefix + "mnc", Integer.parseInt(plmn.mnc()));
    }

    @Test
    void interfaceTypesHaveWiresharksMeanings() {
        Map<InterfaceType, String> meanings = Map.of(
                InterfaceType.S1U_ENB,
                "S1-U eNodeB",
                InterfaceType.S1U_SGW,
                "S1-U SGW",
                InterfaceType.S5U_PGW,
                "S5/S8 PGW GTP-U",
                InterfaceType.S5C_SGW,
                "S5/S8 SGW GTP-C",
                InterfaceType.S11_MME,
                "S11 MME",
                InterfaceType.S10_MME,
                "S10",
                InterfaceType.ENB_DL_FORWARDING,
                "DL data forwarding",
                InterfaceType.SGW_DL_FORWARDING,
                "SGW",
                InterfaceType.SGW_UL_FORWARDING,
                "UL data forwarding",
                InterfaceType.N26_AMF,
                "N26 AMF");
        List<InterfaceType> types = List.copyOf(meanings.keySet());
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtpv2",
                types.stream()
                        .map(type -> new ModifyBearerRequest(
                                null, Indication.NONE, new Fteid(type, Ipv4Address.ANY, Teid.ZERO), List.of()))
                        .map(request ->
                                Gtpc.encode(request, Teid.ZERO, 1).encode().toString())
                        .toList());
        for (int i = 0; i < types.size(); i++) {
            assertThat(packets.get(i)
                            .named("gtpv2.f_teid_interface_type")
                            .getFirst()
                            .label())
                    .contains(meanings.get(types.get(i)));
        }
    }
}
