package pecan.protocols.nas;

import static pecan.protocols.nas.NasMessageType.Way.BOTH;
import static pecan.protocols.nas.NasMessageType.Way.DOWN;
import static pecan.protocols.nas.NasMessageType.Way.UP;

import org.jspecify.annotations.Nullable;
import pecan.protocols.security.Direction;

/**
 * Every EMM and ESM message of TS 24.301 §9.8, with its framing from §8. That lists the mandatory IEs in order, each as
 * a length in octets, LV or LV-E; then the optional IEs of fixed length, as IEI:length. Other optional IEs show their
 * own length.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Framing does not change once it is built.
public enum NasMessageType {
    ATTACH_REQUEST(0x41, "Attach request", UP, "1/2 1/2 LV LV LV-E 19:4 52:6 5C:3 13:6 17:2"),
    ATTACH_ACCEPT(0x42, "Attach accept", DOWN, "1/2 1/2 1 LV LV-E 13:6 53:2 17:2 59:2"),
    ATTACH_COMPLETE(0x43, "Attach complete", UP, "LV-E"),
    ATTACH_REJECT(0x44, "Attach reject", DOWN, "1"),
    DETACH_REQUEST(0x45, "Detach request", UP, "1/2 1/2 LV"),
    NETWORK_DETACH_REQUEST(0x45, "Detach request", DOWN, "1/2 1/2 53:2"),
    DETACH_ACCEPT(0x46, "Detach accept", BOTH, ""),
    TRACKING_AREA_UPDATE_REQUEST(0x48, "Tracking area update request", UP, "1/2 1/2 LV 19:4 55:5 52:6 5C:3 13:6 17:2"),
    TRACKING_AREA_UPDATE_ACCEPT(0x49, "Tracking area update accept", DOWN, "1/2 1/2 5A:2 13:6 53:2 17:2 59:2"),
    TRACKING_AREA_UPDATE_COMPLETE(0x4A, "Tracking area update complete", UP, ""),
    TRACKING_AREA_UPDATE_REJECT(0x4B, "Tracking area update reject", DOWN, "1"),
    EXTENDED_SERVICE_REQUEST(0x4C, "Extended service request", UP, "1/2 1/2 LV"),
    CONTROL_PLANE_SERVICE_REQUEST(0x4D, "Control plane service request", UP, "1/2 1/2"),
    SERVICE_REJECT(0x4E, "Service reject", DOWN, "1 5B:2"),
    SERVICE_ACCEPT(0x4F, "Service accept", DOWN, ""),
    GUTI_REALLOCATION_COMMAND(0x50, "GUTI reallocation command", DOWN, "LV"),
    GUTI_REALLOCATION_COMPLETE(0x51, "GUTI reallocation complete", UP, ""),
    AUTHENTICATION_REQUEST(0x52, "Authentication request", DOWN, "1/2 1/2 16 LV"),
    AUTHENTICATION_RESPONSE(0x53, "Authentication response", UP, "LV"),
    AUTHENTICATION_REJECT(0x54, "Authentication reject", DOWN, ""),
    AUTHENTICATION_FAILURE(0x5C, "Authentication failure", UP, "1"),
    IDENTITY_REQUEST(0x55, "Identity request", DOWN, "1/2 1/2"),
    IDENTITY_RESPONSE(0x56, "Identity response", UP, "LV"),
    SECURITY_MODE_COMMAND(0x5D, "Security mode command", DOWN, "1 1/2 1/2 LV 55:5 56:5"),
    SECURITY_MODE_COMPLETE(0x5E, "Security mode complete", UP, ""),
    SECURITY_MODE_REJECT(0x5F, "Security mode reject", UP, "1"),
    EMM_STATUS(0x60, "EMM status", BOTH, "1"),
    EMM_INFORMATION(0x61, "EMM information", DOWN, "46:2 47:8"),
    DOWNLINK_NAS_TRANSPORT(0x62, "Downlink NAS transport", DOWN, "LV"),
    UPLINK_NAS_TRANSPORT(0x63, "Uplink NAS transport", UP, "LV"),
    CS_SERVICE_NOTIFICATION(0x64, "CS service notification", DOWN, "1 61:2 62:2"),
    DOWNLINK_GENERIC_NAS_TRANSPORT(0x68, "Downlink generic NAS transport", DOWN, "1 LV-E"),
    UPLINK_GENERIC_NAS_TRANSPORT(0x69, "Uplink generic NAS transport", UP, "1 LV-E"),
    ACTIVATE_DEFAULT_BEARER_REQUEST(0xC1, "Activate default EPS bearer context request", DOWN, "LV LV LV 32:2 58:2"),
    ACTIVATE_DEFAULT_BEARER_ACCEPT(0xC2, "Activate default EPS bearer context accept", UP, ""),
    ACTIVATE_DEFAULT_BEARER_REJECT(0xC3, "Activate default EPS bearer context reject", UP, "1"),
    ACTIVATE_DEDICATED_BEARER_REQUEST(
            0xC5, "Activate dedicated EPS bearer context request", DOWN, "1/2 1/2 LV LV 32:2"),
    ACTIVATE_DEDICATED_BEARER_ACCEPT(0xC6, "Activate dedicated EPS bearer context accept", UP, ""),
    ACTIVATE_DEDICATED_BEARER_REJECT(0xC7, "Activate dedicated EPS bearer context reject", UP, "1"),
    MODIFY_BEARER_REQUEST(0xC9, "Modify EPS bearer context request", DOWN, "32:2"),
    MODIFY_BEARER_ACCEPT(0xCA, "Modify EPS bearer context accept", UP, ""),
    MODIFY_BEARER_REJECT(0xCB, "Modify EPS bearer context reject", UP, "1"),
    DEACTIVATE_BEARER_REQUEST(0xCD, "Deactivate EPS bearer context request", DOWN, "1"),
    DEACTIVATE_BEARER_ACCEPT(0xCE, "Deactivate EPS bearer context accept", UP, ""),
    PDN_CONNECTIVITY_REQUEST(0xD0, "PDN connectivity request", UP, "1/2 1/2"),
    PDN_CONNECTIVITY_REJECT(0xD1, "PDN connectivity reject", DOWN, "1"),
    PDN_DISCONNECT_REQUEST(0xD2, "PDN disconnect request", UP, "1/2 1/2"),
    PDN_DISCONNECT_REJECT(0xD3, "PDN disconnect reject", DOWN, "1"),
    BEARER_RESOURCE_ALLOCATION_REQUEST(0xD4, "Bearer resource allocation request", UP, "1/2 1/2 LV LV"),
    BEARER_RESOURCE_ALLOCATION_REJECT(0xD5, "Bearer resource allocation reject", DOWN, "1"),
    BEARER_RESOURCE_MODIFICATION_REQUEST(0xD6, "Bearer resource modification request", UP, "1/2 1/2 LV 58:2"),
    BEARER_RESOURCE_MODIFICATION_REJECT(0xD7, "Bearer resource modification reject", DOWN, "1"),
    ESM_INFORMATION_REQUEST(0xD9, "ESM information request", DOWN, ""),
    ESM_INFORMATION_RESPONSE(0xDA, "ESM information response", UP, ""),
    NOTIFICATION(0xDB, "Notification", DOWN, "LV"),
    ESM_DUMMY_MESSAGE(0xDC, "ESM dummy message", BOTH, ""),
    ESM_STATUS(0xE8, "ESM status", BOTH, "1"),
    REMOTE_UE_REPORT(0xE9, "Remote UE report", UP, ""),
    REMOTE_UE_REPORT_RESPONSE(0xEA, "Remote UE report response", DOWN, ""),
    ESM_DATA_TRANSPORT(0xEB, "ESM data transport", BOTH, "LV-E");

    enum Way {
        UP,
        DOWN,
        BOTH
    }

    private static final @Nullable NasMessageType[] BY_CODE = new NasMessageType[256];

    static {
        for (NasMessageType type : values()) {
            if (type != NETWORK_DETACH_REQUEST) {
                BY_CODE[type.code] = type;
            }
        }
    }

    private final int code;
    private final String title;
    private final Way way;
    private final Framing framing;

    NasMessageType(int code, String title, Way way, String framing) {
        this.code = code;
        this.title = title;
        this.way = way;
        this.framing = new Framing(framing);
    }

    /** The direction only tells the two forms of Detach Request apart. */
    static @Nullable NasMessageType find(NasHeader header, Direction direction) {
        NasMessageType type = BY_CODE[header.messageType()];
        if (type == null || type.protocol() != header.protocol()) {
            return null;
        }
        return type == DETACH_REQUEST && direction == Direction.DOWNLINK ? NETWORK_DETACH_REQUEST : type;
    }

    public NasProtocol protocol() {
        return code >= 0xC0 ? NasProtocol.ESM : NasProtocol.EMM;
    }

    public int code() {
        return code;
    }

    /** The specification's name for the message. */
    public String title() {
        return title;
    }

    public boolean travels(Direction direction) {
        return way == BOTH || (way == UP) == (direction == Direction.UPLINK);
    }

    public Framing framing() {
        return framing;
    }
}
