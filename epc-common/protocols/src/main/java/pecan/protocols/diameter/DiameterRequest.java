package pecan.protocols.diameter;

/** A request, typed by its answer. */
public non-sealed interface DiameterRequest<A extends DiameterAnswer> extends DiameterMessage {
    Command<A> command();

    default Class<A> answerType() {
        return command().answer().type();
    }

    default Application application() {
        return command().application();
    }
}
