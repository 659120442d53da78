package pecan.mme.security;

import java.util.Map;
import pecan.mme.context.Refusal;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Result;
import pecan.protocols.nas.ie.EmmCause;

/** The NAS cause for each refusal of the HSS, TS 29.272 Annex A. */
public final class HssResults {
    private static final Map<Result, EmmCause> CAUSES = Map.of(
            Result.ERROR_USER_UNKNOWN, EmmCause.EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED,
            Result.ERROR_UNKNOWN_EPS_SUBSCRIPTION, EmmCause.NO_SUITABLE_CELLS,
            Result.ERROR_RAT_NOT_ALLOWED, EmmCause.NO_SUITABLE_CELLS,
            Result.AUTHORIZATION_REJECTED, EmmCause.NO_SUITABLE_CELLS,
            Result.ERROR_ROAMING_NOT_ALLOWED, EmmCause.PLMN_NOT_ALLOWED);

    private HssResults() {}

    /** Any other failure is temporary: a phone that is told it is unknown stays off the network until it restarts. */
    public static void requireSuccess(DiameterAnswer answer) {
        Result result = answer.result();
        if (!result.isSuccess()) {
            String cure =
                    result.equals(Result.ERROR_USER_UNKNOWN) ? "; \"epc subscribers add\" makes it a subscriber" : "";
            throw new Refusal(
                    CAUSES.getOrDefault(result, EmmCause.NETWORK_FAILURE), "the HSS answered " + result + cure);
        }
    }
}
