package pecan.mme.security;

import org.jspecify.annotations.Nullable;
import pecan.mme.context.Refusal;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.overload.Overload;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.Resynchronisation;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Key;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** EPS AKA, TS 24.301 §5.4.2: one vector from the HSS, one challenge, and one more of each to re-synchronise. */
public final class Authentication {
    /** A new KASME, and the identifier that the UE knows it by. */
    public record Keys(Key kasme, Ksi ksi) {}

    /** The UE and the HSS do not share a key. The UE has been sent Authentication Reject. */
    public static final class Rejected extends Failure {
        Rejected(String reason) {
            super(reason);
        }
    }

    private final UeContext ue;
    private final Services mme;
    private final Ksi ksi;

    /** @param inUse the identifier of the key that the UE says it has, which the new one must not take */
    public Authentication(UeContext ue, Ksi inUse) {
        this.ue = ue;
        mme = ue.mme();
        ksi = inUse.next();
    }

    public Step<Keys> run() {
        return round(null);
    }

    private Step<Keys> round(@Nullable Resynchronisation resynchronisation) {
        return mme.overload()
                .timed(Overload.Stage.VECTOR, fetchVector(resynchronisation))
                .then(vector -> challenge(vector).then(answer -> {
                    if (answer instanceof AuthenticationResponse(Octets res)
                            && vector.xres().equals(new Key(res))) {
                        return Step.of(new Keys(vector.kasme(), ksi));
                    }
                    if (answer instanceof AuthenticationFailure(EmmCause cause, Octets auts)
                            && cause.equals(EmmCause.SYNCH_FAILURE)
                            && auts != null
                            && resynchronisation == null) {
                        return round(new Resynchronisation(vector.rand(), auts));
                    }
                    ue.nas().send(new AuthenticationReject());
                    String what = answer instanceof AuthenticationFailure failure
                            ? "its SIM refused the challenge with " + failure.cause()
                            : "its RES is wrong";
                    throw new Rejected(what + "; check that the SIM and the HSS have the same K, OPc and algorithm");
                }));
    }

    private Step<AuthVector> fetchVector(@Nullable Resynchronisation resynchronisation) {
        return mme.diameter()
                .request(
                        AuthenticationInformationRequest.forOneVector(ue.imsi(), mme.plmn(), resynchronisation),
                        mme.sessionWithHssOf(ue.imsi()))
                .map(answer -> {
                    HssResults.requireSuccess(answer);
                    if (answer.vectors().isEmpty()) {
                        throw new Refusal(EmmCause.NETWORK_FAILURE, "the HSS gave no authentication vector");
                    }
                    return answer.vectors().getFirst();
                });
    }

    private Step<NasMessage> challenge(AuthVector vector) {
        Step<NasMessage> answer = ue.nas().inbox().either(AuthenticationResponse.class, AuthenticationFailure.class);
        return ue.nas()
                .request(
                        new AuthenticationRequest(ksi, vector.rand(), vector.autn()),
                        answer,
                        mme.timers().t3460(),
                        NasChannel.EMM_SENDS);
    }
}
