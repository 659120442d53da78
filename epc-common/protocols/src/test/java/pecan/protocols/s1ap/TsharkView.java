package pecan.protocols.s1ap;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.ExpectedFields;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;
import pecan.testing.Tshark;

/** The fields that tshark should show for a message, worked out from its record alone. */
final class TsharkView extends ExpectedFields {
    private final S1apMessage message;

    /** The field from which on nothing is compared. */
    private String end = "";

    private TsharkView(S1apMessage message) {
        super("s1ap");
        this.message = message;
    }

    static void assertAgrees(S1apMessage message, Tshark.Packet packet) {
        new TsharkView(message).compare(message, packet);
    }

    /** Leaves out the addresses of uplink forwarding tunnels, which tshark names as it does the others. */
    @Override
    protected List<Tshark.Field> modelled(Tshark.Packet packet) {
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

    @Override
    protected void add(String component, @Nullable Object value) {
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
            case PagingEdrx edrx -> {
                expect("paging_eDRX_Cycle", edrx.cycleCode());
                if (edrx.windowCode() != null) {
                    expect("pagingTimeWindow", edrx.windowCode());
                }
            }
            case NextHop nextHop -> {
                expect("nextHopChainingCount", nextHop.chainingCount());
                expect("nextHopParameter", nextHop.key().octets());
            }
            case BearerStatus status -> {
                add(component, status.ebi());
                count(status.uplinkCount());
                count(status.downlinkCount());
            }
            case Ipv4Address address -> expect("transportLayerAddressIPv4", address);
            case String name -> expect("ENBname MMEname", name);
            case OverloadAction action -> expect("overloadAction", action.ordinal());
            case Integer percentage
            when component.equals("reduction") -> expect("TrafficLoadReductionIndication", percentage);
            case Integer capacity -> expect("RelativeMMECapacity", capacity);
            case PagingDrx drx -> expect("PagingDRX", drx.ordinal());
            case TimeToWait time -> expect("TimeToWait", time.ordinal());
            case EstablishmentCause cause -> expect("RRC_Establishment_Cause", cause.ordinal());
            case Key key -> expect("SecurityKey", key.octets());
            case Cause cause -> {
                expect("Cause cause", cause.group().ordinal());
                expect("radioNetwork transport nas protocol misc", cause.value());
            }
            case Plmn plmn -> expect("pLMNidentity pLMN_Identity PLMNidentity", digits(plmn));
            case GlobalEnbId enb ->
                enb(enb, Map.of(20, "macroENB_ID", 28, "homeENB_ID", 18, "short_macroENB_ID", 21, "long_macroENB_ID"));
            case Tai tai -> {
                add(component, tai.plmn());
                expect("tAC", tai.tac());
            }
            case Ecgi cell -> {
                add(component, cell.plmn());
                expect("CellIdentity", cell.cellId());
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
            default -> super.add(component, value);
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

    private void supported(List<Tai> tais) {
        tais.stream().map(Tai::tac).distinct().forEach(tac -> expect("tAC", tac));
        tais.forEach(tai -> add("plmn", tai.plmn()));
    }
}
