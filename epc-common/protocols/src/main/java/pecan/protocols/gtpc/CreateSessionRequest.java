package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.AMBR;
import static pecan.protocols.gtpc.IeTypes.APN;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.IMSI;
import static pecan.protocols.gtpc.IeTypes.INDICATION;
import static pecan.protocols.gtpc.IeTypes.MEI;
import static pecan.protocols.gtpc.IeTypes.MSISDN;
import static pecan.protocols.gtpc.IeTypes.PAA;
import static pecan.protocols.gtpc.IeTypes.PCO;
import static pecan.protocols.gtpc.IeTypes.PDN_TYPE;
import static pecan.protocols.gtpc.IeTypes.RAT_TYPE;
import static pecan.protocols.gtpc.IeTypes.RECOVERY;
import static pecan.protocols.gtpc.IeTypes.SELECTION_MODE;
import static pecan.protocols.gtpc.IeTypes.SERVING_NETWORK;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;

/** TS 29.274 §7.2.1: opens a PDN connection, from MME to S-GW and from S-GW to P-GW. */
public record CreateSessionRequest(
        @Nullable Imsi imsi,
        @Nullable Msisdn msisdn,
        @Nullable Imeisv mei,
        @Nullable UserLocation location,
        @Nullable Plmn servingNetwork,
        RatType ratType,
        Indication indication,
        Fteid sender,
        @Nullable Fteid pgw,
        Apn apn,
        @Nullable SelectionMode selectionMode,
        @Nullable PdnType pdnType,
        @Nullable Paa paa,
        @Nullable BitRates ambr,
        @Nullable Octets pco,
        List<BearerToCreate> bearers,
        @Nullable Integer recovery)
        implements GtpcRequest<CreateSessionResponse> {
    static final Layout<CreateSessionRequest> LAYOUT = Layout.of(
            CreateSessionRequest.class,
            optional(IMSI, 0),
            optional(MSISDN, 0),
            optional(MEI, 0),
            optional(ULI, 0),
            optional(SERVING_NETWORK, 0),
            mandatory(RAT_TYPE, 0),
            flags(INDICATION, 0),
            mandatory(F_TEID, 0),
            optional(F_TEID, 1),
            mandatory(APN, 0),
            optional(SELECTION_MODE, 0),
            optional(PDN_TYPE, 0),
            optional(PAA, 0),
            optional(AMBR, 0),
            optional(PCO, 0),
            oneOrMore(IeTypes.bearerContext(BearerToCreate.LAYOUT), 0),
            optional(RECOVERY, 0));

    @Override
    public Class<CreateSessionResponse> responseType() {
        return CreateSessionResponse.class;
    }
}
