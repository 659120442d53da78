package pecan.protocols.gtpc;

/** The meanings in TS 29.274 table 8.4-1. */
final class CauseNames {
    private CauseNames() {}

    static String of(int value) {
        return switch (value) {
            case 2 -> "Local Detach";
            case 3 -> "Complete Detach";
            case 4 -> "RAT changed from 3GPP to Non-3GPP";
            case 5 -> "ISR deactivation";
            case 6 -> "Error Indication received";
            case 7 -> "IMSI Detach Only";
            case 8 -> "Reactivation Requested";
            case 9 -> "PDN reconnection to this APN disallowed";
            case 10 -> "Access changed from Non-3GPP to 3GPP";
            case 11 -> "PDN connection inactivity timer expires";
            case 12 -> "PGW not responding";
            case 13 -> "Network Failure";
            case 14 -> "QoS parameter mismatch";
            case 15 -> "EPS to 5GS Mobility";
            case 16 -> "Request accepted";
            case 17 -> "Request accepted partially";
            case 18 -> "New PDN type due to network preference";
            case 19 -> "New PDN type due to single address bearer only";
            case 64 -> "Context Not Found";
            case 65 -> "Invalid Message Format";
            case 66 -> "Version not supported by next peer";
            case 67 -> "Invalid length";
            case 68 -> "Service not supported";
            case 69 -> "Mandatory IE incorrect";
            case 70 -> "Mandatory IE missing";
            case 72 -> "System failure";
            case 73 -> "No resources available";
            case 74 -> "Semantic error in the TFT operation";
            case 75 -> "Syntactic error in the TFT operation";
            case 76 -> "Semantic errors in packet filter(s)";
            case 77 -> "Syntactic errors in packet filter(s)";
            case 78 -> "Missing or unknown APN";
            case 80 -> "GRE key not found";
            case 81 -> "Relocation failure";
            case 82 -> "Denied in RAT";
            case 83 -> "Preferred PDN type not supported";
            case 84 -> "All dynamic addresses are occupied";
            case 85 -> "UE context without TFT already activated";
            case 86 -> "Protocol type not supported";
            case 87 -> "UE not responding";
            case 88 -> "UE refuses";
            case 89 -> "Service denied";
            case 90 -> "Unable to page UE";
            case 91 -> "No memory available";
            case 92 -> "User authentication failed";
            case 93 -> "APN access denied, no subscription";
            case 94 -> "Request rejected";
            case 95 -> "P-TMSI Signature mismatch";
            case 96 -> "IMSI/IMEI not known";
            case 97 -> "Semantic error in the TAD operation";
            case 98 -> "Syntactic error in the TAD operation";
            case 100 -> "Remote peer not responding";
            case 101 -> "Collision with network initiated request";
            case 102 -> "Unable to page UE due to Suspension";
            case 103 -> "Conditional IE missing";
            case 104 -> "APN Restriction type incompatible";
            case 105 -> "Invalid overall length of piggybacked messages";
            case 106 -> "Data forwarding not supported";
            case 107 -> "Invalid reply from remote peer";
            case 108 -> "Fallback to GTPv1";
            case 109 -> "Invalid peer";
            case 110 -> "Temporarily rejected during handover or TAU";
            case 111 -> "Modifications not limited to S1-U bearers";
            case 112 -> "Request rejected for a PMIPv6 reason";
            case 113 -> "APN Congestion";
            case 114 -> "Bearer handling not supported";
            case 115 -> "UE already re-attached";
            case 116 -> "Multiple PDN connections for a given APN not allowed";
            case 117 -> "Target access restricted for the subscriber";
            case 119 -> "MME/SGSN refuses due to VPLMN Policy";
            case 120 -> "GTP-C Entity Congestion";
            case 121 -> "Late Overlapping Request";
            case 122 -> "Timed out Request";
            case 123 -> "UE is temporarily not reachable due to power saving";
            case 124 -> "Relocation failure due to NAS message redirection";
            case 125 -> "UE not authorised by OCS or external AAA Server";
            case 126 -> "Multiple accesses to a PDN connection not allowed";
            case 127 -> "Request rejected due to UE capability";
            case 128 -> "S1-U Path Failure";
            case 129 -> "5GC not allowed";
            case 130 -> "PGW mismatch with network slice subscribed by the UE";
            case 131 -> "Rejection due to paging restriction";
            default -> "Unknown cause";
        };
    }
}
