package pecan.runtime.admin;

/** Something that a node can be asked to do or tell. Live, it is {@code POST /api/v1/<name>} with JSON both ways. */
public record Operation<Q, R>(String name, Class<Q> requestType, Class<R> replyType) {
    /** The request or reply of an operation that has none. */
    public record Nothing() {}

    public static final Nothing NOTHING = new Nothing();

    /** An operation that only reads. It can also be had by {@code GET}. */
    public static <R> Operation<Nothing, R> query(String name, Class<R> replyType) {
        return new Operation<>(name, Nothing.class, replyType);
    }

    public static <Q> Operation<Q, Nothing> command(String name, Class<Q> requestType) {
        return new Operation<>(name, requestType, Nothing.class);
    }

    public boolean isQuery() {
        return requestType == Nothing.class && replyType != Nothing.class;
    }
}
