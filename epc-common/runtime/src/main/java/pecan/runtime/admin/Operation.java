package pecan.runtime.admin;

/** Something that a node can be asked to do or tell. Live, it is {@code POST /api/v1/<name>} with JSON both ways. */
public record Operation<Q, R>(String name, Class<Q> requestType, Class<R> replyType, boolean isQuery) {
    /** The request or reply of an operation that has none. */
    public record Nothing() {}

    public static final Nothing NOTHING = new Nothing();

    /** One that changes something. */
    public Operation(String name, Class<Q> requestType, Class<R> replyType) {
        this(name, requestType, replyType, false);
    }

    /** An operation that only reads. It can also be had by {@code GET}. */
    public static <R> Operation<Nothing, R> query(String name, Class<R> replyType) {
        return new Operation<>(name, Nothing.class, replyType, true);
    }

    public static <Q> Operation<Q, Nothing> command(String name, Class<Q> requestType) {
        return new Operation<>(name, requestType, Nothing.class);
    }
}
