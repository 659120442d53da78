package pecan.protocols.diameter;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A request and its answer.
 *
 * @param failed makes the answer that holds nothing but a result
 * @param echo gives the AVPs of an answer that follow from its request's AVPs alone
 */
public record Command<A extends DiameterAnswer>(
        Application application,
        int code,
        Layout<? extends DiameterRequest<A>> request,
        Layout<A> answer,
        Function<Result, A> failed,
        UnaryOperator<List<Avp>> echo) {
    public Command(
            Application application,
            int code,
            Layout<? extends DiameterRequest<A>> request,
            Layout<A> answer,
            Function<Result, A> failed) {
        this(application, code, request, answer, failed, avps -> List.of());
    }

    boolean matches(DiameterPdu pdu) {
        return pdu.command() == code && pdu.applicationId() == application.id();
    }

    A readAnswer(DiameterPdu pdu) {
        try {
            return answer.read(pdu.avps());
        } catch (DiameterException e) {
            // An error may come from an agent, which knows nothing of this command's AVPs (RFC 6733 §7.2).
            return pdu.result()
                    .filter(result -> !result.isSuccess())
                    .map(failed)
                    .orElseThrow(() -> e);
        }
    }
}
