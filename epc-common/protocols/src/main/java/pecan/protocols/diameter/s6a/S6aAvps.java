package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.BaseAvps;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.qos.BitRates;

/** The AVPs of TS 29.272 §7.3 that several messages or groups share. */
final class S6aAvps {
    static final AvpType<Imsi> USER_NAME = BaseAvps.USER_NAME.map(Imsi::new, Imsi::digits);
    static final AvpType<Plmn> VISITED_PLMN_ID =
            tgpp("Visited-PLMN-Id", 1407).octets(3, 3).map(data -> Plmn.read(data.reader()), Plmn::encode);
    static final AvpType<Integer> CONTEXT_IDENTIFIER =
            tgpp("Context-Identifier", 1423).number();
    static final AvpType<BitRates> AMBR = tgpp("AMBR", 1435)
            .grouped(AccessAvps.rates(AccessAvps.MAX_REQUESTED_UPLINK, AccessAvps.MAX_REQUESTED_DOWNLINK));

    private S6aAvps() {}
}
