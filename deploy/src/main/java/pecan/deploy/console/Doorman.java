package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import java.net.HttpURLConnection;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.Password;

/** Decides who may use the API: no page of another origin, and with a token only those who bear it. */
record Doorman(@Nullable Password token) {
    private static final Pattern LOCAL_HOST = Pattern.compile("(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");
    private static final String BEARER = "Bearer ";

    void check(Headers headers) {
        String host = requireNonNullElse(headers.getFirst("Host"), "");
        // After DNS rebinding a page is its own origin, under a foreign name. It cannot have the token.
        if (token == null && !LOCAL_HOST.matcher(host).matches()) {
            throw new Refusal(
                    HttpURLConnection.HTTP_FORBIDDEN,
                    "without console.token-file, the console answers only to a loopback address or localhost");
        }
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        if ((origin != null && !origin.equals("http://" + host) && !origin.equals("https://" + host))
                || (site != null && !site.equals("same-origin") && !site.equals("none"))) {
            throw new Refusal(HttpURLConnection.HTTP_FORBIDDEN, "the console does not serve pages of another origin");
        }
        if (token != null && !bears(headers.getFirst("Authorization"), token)) {
            throw new Refusal(
                    HttpURLConnection.HTTP_UNAUTHORIZED,
                    "send the token of console.token-file, as \"Authorization: Bearer TOKEN\"");
        }
    }

    private static boolean bears(@Nullable String authorization, Password token) {
        return authorization != null
                && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        authorization.substring(BEARER.length()).getBytes(UTF_8),
                        token.text().getBytes(UTF_8));
    }
}
