package pecan.deploy.console;

import java.net.HttpURLConnection;

/** Ends a request with a status other than success. */
final class Refusal extends RuntimeException {
    private final int status;

    Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    static Refusal notFound(String reason) {
        return new Refusal(HttpURLConnection.HTTP_NOT_FOUND, reason);
    }

    int status() {
        return status;
    }
}
