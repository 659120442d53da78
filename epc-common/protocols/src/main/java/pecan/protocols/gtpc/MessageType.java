package pecan.protocols.gtpc;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The message types of TS 29.274 table 6.1-1, each with its part in a transaction (§4.2.5). */
public enum MessageType {
    ECHO_REQUEST(1, Role.REQUEST),
    ECHO_RESPONSE(2, Role.RESPONSE),
    VERSION_NOT_SUPPORTED_INDICATION(3, Role.RESPONSE),
    CREATE_SESSION_REQUEST(32, Role.REQUEST),
    CREATE_SESSION_RESPONSE(33, Role.RESPONSE),
    MODIFY_BEARER_REQUEST(34, Role.REQUEST),
    MODIFY_BEARER_RESPONSE(35, Role.RESPONSE),
    DELETE_SESSION_REQUEST(36, Role.REQUEST),
    DELETE_SESSION_RESPONSE(37, Role.RESPONSE),
    CHANGE_NOTIFICATION_REQUEST(38, Role.REQUEST),
    CHANGE_NOTIFICATION_RESPONSE(39, Role.RESPONSE),
    REMOTE_UE_REPORT_NOTIFICATION(40, Role.REQUEST),
    REMOTE_UE_REPORT_ACKNOWLEDGE(41, Role.RESPONSE),
    MODIFY_BEARER_COMMAND(64, Role.REQUEST),
    MODIFY_BEARER_FAILURE_INDICATION(65, Role.RESPONSE),
    DELETE_BEARER_COMMAND(66, Role.REQUEST),
    DELETE_BEARER_FAILURE_INDICATION(67, Role.RESPONSE),
    BEARER_RESOURCE_COMMAND(68, Role.REQUEST),
    BEARER_RESOURCE_FAILURE_INDICATION(69, Role.RESPONSE),
    DOWNLINK_DATA_NOTIFICATION_FAILURE_INDICATION(70, Role.INDICATION),
    TRACE_SESSION_ACTIVATION(71, Role.INDICATION),
    TRACE_SESSION_DEACTIVATION(72, Role.INDICATION),
    STOP_PAGING_INDICATION(73, Role.INDICATION),
    CREATE_BEARER_REQUEST(95, Role.REQUEST_OR_TRIGGERED),
    CREATE_BEARER_RESPONSE(96, Role.RESPONSE),
    UPDATE_BEARER_REQUEST(97, Role.REQUEST_OR_TRIGGERED),
    UPDATE_BEARER_RESPONSE(98, Role.RESPONSE),
    DELETE_BEARER_REQUEST(99, Role.REQUEST_OR_TRIGGERED),
    DELETE_BEARER_RESPONSE(100, Role.RESPONSE),
    DELETE_PDN_CONNECTION_SET_REQUEST(101, Role.REQUEST),
    DELETE_PDN_CONNECTION_SET_RESPONSE(102, Role.RESPONSE),
    PGW_DOWNLINK_TRIGGERING_NOTIFICATION(103, Role.REQUEST),
    PGW_DOWNLINK_TRIGGERING_ACKNOWLEDGE(104, Role.RESPONSE),
    IDENTIFICATION_REQUEST(128, Role.REQUEST),
    IDENTIFICATION_RESPONSE(129, Role.RESPONSE),
    CONTEXT_REQUEST(130, Role.REQUEST),
    CONTEXT_RESPONSE(131, Role.ACKNOWLEDGED_RESPONSE),
    CONTEXT_ACKNOWLEDGE(132, Role.RESPONSE),
    FORWARD_RELOCATION_REQUEST(133, Role.REQUEST),
    FORWARD_RELOCATION_RESPONSE(134, Role.RESPONSE),
    FORWARD_RELOCATION_COMPLETE_NOTIFICATION(135, Role.REQUEST),
    FORWARD_RELOCATION_COMPLETE_ACKNOWLEDGE(136, Role.RESPONSE),
    FORWARD_ACCESS_CONTEXT_NOTIFICATION(137, Role.REQUEST),
    FORWARD_ACCESS_CONTEXT_ACKNOWLEDGE(138, Role.RESPONSE),
    RELOCATION_CANCEL_REQUEST(139, Role.REQUEST),
    RELOCATION_CANCEL_RESPONSE(140, Role.RESPONSE),
    CONFIGURATION_TRANSFER_TUNNEL(141, Role.INDICATION),
    DETACH_NOTIFICATION(149, Role.REQUEST),
    DETACH_ACKNOWLEDGE(150, Role.RESPONSE),
    CS_PAGING_INDICATION(151, Role.INDICATION),
    RAN_INFORMATION_RELAY(152, Role.INDICATION),
    ALERT_MME_NOTIFICATION(153, Role.REQUEST),
    ALERT_MME_ACKNOWLEDGE(154, Role.RESPONSE),
    UE_ACTIVITY_NOTIFICATION(155, Role.REQUEST),
    UE_ACTIVITY_ACKNOWLEDGE(156, Role.RESPONSE),
    ISR_STATUS_INDICATION(157, Role.INDICATION),
    UE_REGISTRATION_QUERY_REQUEST(158, Role.REQUEST),
    UE_REGISTRATION_QUERY_RESPONSE(159, Role.RESPONSE),
    CREATE_FORWARDING_TUNNEL_REQUEST(160, Role.REQUEST),
    CREATE_FORWARDING_TUNNEL_RESPONSE(161, Role.RESPONSE),
    SUSPEND_NOTIFICATION(162, Role.REQUEST),
    SUSPEND_ACKNOWLEDGE(163, Role.RESPONSE),
    RESUME_NOTIFICATION(164, Role.REQUEST),
    RESUME_ACKNOWLEDGE(165, Role.RESPONSE),
    CREATE_INDIRECT_DATA_FORWARDING_TUNNEL_REQUEST(166, Role.REQUEST),
    CREATE_INDIRECT_DATA_FORWARDING_TUNNEL_RESPONSE(167, Role.RESPONSE),
    DELETE_INDIRECT_DATA_FORWARDING_TUNNEL_REQUEST(168, Role.REQUEST),
    DELETE_INDIRECT_DATA_FORWARDING_TUNNEL_RESPONSE(169, Role.RESPONSE),
    RELEASE_ACCESS_BEARERS_REQUEST(170, Role.REQUEST),
    RELEASE_ACCESS_BEARERS_RESPONSE(171, Role.RESPONSE),
    DOWNLINK_DATA_NOTIFICATION(176, Role.REQUEST),
    DOWNLINK_DATA_NOTIFICATION_ACKNOWLEDGE(177, Role.RESPONSE),
    PGW_RESTART_NOTIFICATION(179, Role.REQUEST),
    PGW_RESTART_NOTIFICATION_ACKNOWLEDGE(180, Role.RESPONSE),
    UPDATE_PDN_CONNECTION_SET_REQUEST(200, Role.REQUEST),
    UPDATE_PDN_CONNECTION_SET_RESPONSE(201, Role.RESPONSE),
    MODIFY_ACCESS_BEARERS_REQUEST(211, Role.REQUEST),
    MODIFY_ACCESS_BEARERS_RESPONSE(212, Role.RESPONSE),
    MBMS_SESSION_START_REQUEST(231, Role.REQUEST),
    MBMS_SESSION_START_RESPONSE(232, Role.RESPONSE),
    MBMS_SESSION_UPDATE_REQUEST(233, Role.REQUEST),
    MBMS_SESSION_UPDATE_RESPONSE(234, Role.RESPONSE),
    MBMS_SESSION_STOP_REQUEST(235, Role.REQUEST),
    MBMS_SESSION_STOP_RESPONSE(236, Role.RESPONSE);

    private enum Role {
        REQUEST,
        /** An initial message that nothing answers. */
        INDICATION,
        /** A request that a Command may have triggered, and that then has the Command's sequence number. */
        REQUEST_OR_TRIGGERED,
        RESPONSE,
        ACKNOWLEDGED_RESPONSE
    }

    private static final @Nullable MessageType[] BY_CODE = new MessageType[256];

    static {
        for (MessageType type : values()) {
            BY_CODE[type.code] = type;
        }
    }

    private final int code;
    private final Role role;
    private final String title;

    MessageType(int code, Role role) {
        this.code = code;
        this.role = role;
        StringBuilder words = new StringBuilder();
        for (String word : name().split("_", -1)) {
            words.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        this.title = words.toString();
    }

    public static Optional<MessageType> of(int code) {
        return code >= 0 && code < BY_CODE.length ? Optional.ofNullable(BY_CODE[code]) : Optional.empty();
    }

    public int code() {
        return code;
    }

    /** Whether the message can start a transaction. Create, Update and Delete Bearer Request can also be triggered. */
    public boolean isInitial() {
        return role == Role.REQUEST || role == Role.INDICATION || role == Role.REQUEST_OR_TRIGGERED;
    }

    /** Whether the message can be a reply, with the sequence number of what it replies to. */
    public boolean isTriggered() {
        return role != Role.REQUEST && role != Role.INDICATION;
    }

    /** The Response, Acknowledge or Failure Indication that answers this type, if any does. */
    public Optional<MessageType> reply() {
        return role == Role.INDICATION || role == Role.RESPONSE ? Optional.empty() : of(code + 1);
    }

    /** Only the messages about the path itself have no TEID in their header (§5.3). */
    boolean hasTeid() {
        return code > VERSION_NOT_SUPPORTED_INDICATION.code;
    }

    /** The name as call flows show it, such as CreateSessionRequest. */
    @Override
    public String toString() {
        return title;
    }
}
