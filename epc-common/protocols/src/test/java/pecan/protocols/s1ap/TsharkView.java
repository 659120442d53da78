package pecan.protocols.s1ap;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;
import pecan.testing.Tshark;

/** The fields that tshark should show for a message, worked out from its record alone. */
final class TsharkView {
    private static final long RATE_LIMIT = 10_000_000_000L;

    /** For each of tshark's fields, its values in order. A key may list several names, which tshark uses by place. */
    private final Map<String, List<String>> expected = new LinkedHashMap<>();

    private final S1apMessage message;

    /** The field from which on nothing is compared. */
    private String end = "";

    private TsharkView(S1apMessage message) {
        this.message = message;
    }

    static void assertAgrees(S1apMessage message, Tshark.Packet packet) {
        TsharkView view = new TsharkView(message);
        view.addComponents(message);
        List<Tshark.Field> fields = view.modelled(packet);
        view.expected.forEach((names, values) -> {
            List<String> wanted = List.of(names.split(" "));
            List<String> shown = fields.stream()
                    .filter(field -> wanted.contains(field.name().replace("s1ap.", "")))
                    .map(TsharkView::text)
                    .toList();
            if (names.endsWith("_UE_S1AP_ID")) { // tshark repeats a nested id in a hidden field.
                assertThat(shown).as("%s of %s", names, message).hasSameElementsAs(values);
            } else {
                assertThat(shown).as("%s of %s", names, message).isEqualTo(values);
            }
        });
    }

    /** The message's name: the first field inside the PDU's value. */
    static String name(Tshark.Packet packet) {
        List<Tshark.Field> fields = packet.fields();
        return fields.get(fields.indexOf(packet.named("s1ap.value_element").getFirst()) + 1)
                .label();
    }

    /** Leaves out the addresses of uplink forwarding tunnels, which tshark names as it does the others. */
    private List<Tshark.Field> modelled(Tshark.Packet packet) {
        List<Tshark.Field> fields = new ArrayList<>();
        boolean uplink = false;
        for (Tshark.Field field : packet.fields()) {
            uplink = field.name().equals("s1ap.uL_TransportLayerAddress")
                    || (uplink && !field.name().equals("s1ap.uL_GTP_TEID"));
            if (!uplink) {
                fields.add(field);
            }
            if (field.name().equals("s1ap." + end)) {
                break;
            }
        }
        return fields;
    }

    private static String text(Tshark.Field field) {
        return field.value().startsWith("0x")
                ? Long.decode(field.value()).toString()
                : field.value().replace(":", "");
    }

    private void addComponents(Object record) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                add(component.getName(), component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.toString(), e);
            }
        }
    }

    private void add(String component, @Nullable Object value) {
        switch (value) {
            case null -> {}
            case List<?> tais
            when component.equals("tais") && !(message instanceof Paging) ->
                supported(tais.stream().map(Tai.class::cast).toList());
            case List<?> items -> items.forEach(item -> add(component, item));
            case MmeUeId id -> expect("MME_UE_S1AP_ID", id);
            case EnbUeId id -> expect("ENB_UE_S1AP_ID", id);
            case Octets octets -> octets(component, octets);
            case Boolean direct -> expectCount("Direct_Forwarding_Path_Availability", direct ? 1 : 0);
            case Integer index
            when component.equals("identityIndex") -> {
                expect("UEIdentityIndexValue", HexFormat.of().toHexDigits((short) (index << 6)));
                expect("CNDomain", 0);
            }
            case NextHop nextHop -> {
                expect("nextHopChainingCount", nextHop.chainingCount());
                expect("nextHopParameter", nextHop.key().octets());
            }
            case BearerStatus status -> {
                add(component, status.ebi());
                for (int count : List.of(status.uplinkCount(), status.downlinkCount())) {
                    expect("pDCP_SN", Integer.remainderUnsigned(count, 4096));
                    expect("hFN", Integer.divideUnsigned(count, 4096));
                }
            }
            case Ipv4Address address -> expect("transportLayerAddressIPv4", address);
            case String name -> expect("ENBname MMEname", name);
            case Integer capacity -> expect("RelativeMMECapacity", capacity);
            case PagingDrx drx -> expect("PagingDRX", drx.ordinal());
            case TimeToWait time -> expect("TimeToWait", time.ordinal());
            case EstablishmentCause cause -> expect("RRC_Establishment_Cause", cause.ordinal());
            case Key key -> expect("SecurityKey", key.octets());
            case Ebi ebi -> expect("e_RAB_ID", ebi);
            case BearerQos qos -> qos(qos);
            case CriticalityDiagnostics diagnostics -> diagnostics(diagnostics);
            case Cause cause -> {
                expect("Cause cause", cause.group().ordinal());
                expect("radioNetwork transport nas protocol misc", cause.value());
            }
            case Plmn plmn -> expect("pLMNidentity pLMN_Identity PLMNidentity", digits(plmn));
            case GlobalEnbId enb -> {
                add(component, enb.plmn());
                int octets = Math.ceilDiv(enb.bits(), 8);
                expect(
                        Map.of(20, "macro", 28, "home", 18, "short_macro", 21, "long_macro")
                                        .get(enb.bits()) + "ENB_ID",
                        new OctetWriter()
                                .unsigned(octets, (long) enb.id() << (8 * octets - enb.bits()))
                                .toOctets());
            }
            case Tai tai -> {
                add(component, tai.plmn());
                expect("tAC", tai.tac());
            }
            case Ecgi cell -> {
                add(component, cell.plmn());
                expect("CellIdentity", cell.cellId());
            }
            case Gummei mme -> {
                add(component, mme.plmn());
                expect("mME_Group_ID", mme.groupId());
                expect("mME_Code", mme.code());
            }
            case ServedGummeis served -> {
                add(component, served.plmns());
                served.groupIds().forEach(id -> expect("MME_Group_ID", id));
                served.codes().forEach(code -> expect("MME_Code", code));
            }
            case STmsi sTmsi -> {
                expect("mMEC", sTmsi.mmeCode());
                expect("m_TMSI", Integer.toUnsignedLong(sTmsi.mTmsi()));
            }
            case TunnelEndpoint tunnel -> {
                expect("transportLayerAddressIPv4", tunnel.address());
                boolean forwards = component.equals("forwarding") || message instanceof HandoverCommand;
                expect(
                        forwards ? "dL_gTP_TEID" : "gTP_TEID",
                        HexFormat.of().toHexDigits(tunnel.teid().value()));
            }
            case BitRates ambr -> rates("uEaggregateMaximumBitRate", ambr);
            case SecurityCapabilities algorithms -> {
                for (int i = 1; i <= 3; i++) {
                    expect("encryptionAlgorithms.EEA" + i, algorithms.supports(Ciphering.values()[i]));
                    expect("integrityProtectionAlgorithms.EIA" + i, algorithms.supports(Integrity.values()[i]));
                }
            }
            default -> addComponents(value);
        }
    }

    private void octets(String component, Octets octets) {
        switch (component) {
            case "nas" -> expect("NAS_PDU nAS_PDU", octets);
            case "rrc" -> expect("rRC_Container", octets);
            case "container" -> container(octets);
            case "son" -> {
                SonTransfer son = SonTransfer.decode(octets);
                addComponents(son);
                expect("sONInformation", son.x2Address() != null);
            }
            default -> expect("UERadioCapability", octets);
        }
    }

    private void container(Octets octets) {
        switch (message) {
            case HandoverRequired _, HandoverRequest _ -> sourceToTarget(octets);
            case HandoverCommand _ -> {
                expect("HandoverType", 0);
                expect("Target_ToSource_TransparentContainer", octets);
                addComponents(TargetToSource.decode(octets));
            }
            // Without a handover type in the message, tshark leaves its container closed.
            case HandoverRequestAcknowledge _ -> expect("Target_ToSource_TransparentContainer", octets);
            default -> add("bearers", StatusContainer.decode(octets));
        }
    }

    private void sourceToTarget(Octets octets) {
        expect("HandoverType", 0);
        expect("Source_ToTarget_TransparentContainer", octets);
        try {
            SourceToTarget container = SourceToTarget.decode(octets);
            addComponents(container);
            expectCount("dL_Forwarding", container.forwardingProposed().size());
        } catch (UnknownValueException _) { // One reference message has filler here. See ContainersTest.
            end = "Source_ToTarget_TransparentContainer";
        }
    }

    /** For an enumeration of one value. */
    private void expectCount(String name, int count) {
        expected.put(name, Collections.nCopies(count, "0"));
    }

    private void supported(List<Tai> tais) {
        tais.stream().map(Tai::tac).distinct().forEach(tac -> expect("tAC", tac));
        tais.forEach(tai -> add("plmn", tai.plmn()));
    }

    private void qos(BearerQos qos) {
        expect("qCI", qos.qci());
        expect("priorityLevel", qos.arp().priority());
        expect("pre_emptionCapability", qos.arp().mayPreempt());
        expect("pre_emptionVulnerability", qos.arp().preemptable());
        if (qos.qci().isGuaranteed()) {
            rates("e_RAB_MaximumBitrate", qos.maximum());
            rates("e_RAB_GuaranteedBitrate", qos.guaranteed());
        }
    }

    private void rates(String field, BitRates rates) {
        rate(field + "DL", rates.downlink().bitsPerSecond());
        rate(field + "UL", rates.uplink().bitsPerSecond());
    }

    private void rate(String field, long rate) {
        expect(field, Math.min(rate, RATE_LIMIT));
        if (rate > RATE_LIMIT) {
            expect("ExtendedBitRate", rate);
        }
    }

    private void diagnostics(CriticalityDiagnostics diagnostics) {
        if (diagnostics.triggeringMessage() != null) {
            expect("triggeringMessage", diagnostics.triggeringMessage().ordinal());
        }
        if (diagnostics.procedureCriticality() != null) {
            expect("procedureCriticality", diagnostics.procedureCriticality().ordinal());
        }
        for (IeError error : diagnostics.ies()) {
            expect("iECriticality", error.criticality().ordinal());
            expect("iE_ID", error.id());
            expect("typeOfError", error.type().ordinal());
        }
    }

    private static String digits(Plmn plmn) {
        String digits = plmn.mcc() + (plmn.mnc().length() == 2 ? "f" : "") + plmn.mnc();
        return digits.replaceAll("(.)(.)", "$2$1");
    }

    private void expect(String names, Object value) {
        String text = value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString();
        expected.computeIfAbsent(names, _ -> new ArrayList<>()).add(text);
    }
}
