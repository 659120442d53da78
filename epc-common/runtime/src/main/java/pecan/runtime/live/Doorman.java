package pecan.runtime.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.Guarded;
import pecan.runtime.config.Password;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.TextFiles;

/**
 * Decides who may use an admin port or the console's API: no page of another origin, and with a token only its bearers.
 *
 * @param section the one with the key {@code token-file}
 */
public record Doorman(String section, @Nullable Password token) {
    static final String BEARER = "Bearer ";

    private static final Pattern LOCAL_HOST = Pattern.compile("(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("[!-~]{16,512}");

    /** @param status that of HTTP */
    public record Denial(int status, String reason) {}

    /** Throws {@link BadInputException} if the token's file will not do. */
    static Doorman of(String section, Guarded keys) {
        String file = keys.tokenFile();
        if (file == null) {
            return new Doorman(section, null);
        }
        String token = TextFiles.read(Path.of(file)).strip();
        if (!TOKEN.matcher(token).matches()) {
            throw new BadInputException(section + ".token-file " + file
                    + " must hold one word of 16 to 512 ASCII characters; \"openssl rand -hex 24\" makes one");
        }
        return new Doorman(section, new Password(token));
    }

    /** Empty if a request with these headers may come in. */
    public Optional<Denial> check(Function<String, @Nullable String> headers) {
        String host = requireNonNullElse(headers.apply("Host"), "localhost");
        // After DNS rebinding a page is its own origin, under a foreign name. It cannot have the token.
        if (token == null && !LOCAL_HOST.matcher(host).matches()) {
            return deny(
                    HttpURLConnection.HTTP_FORBIDDEN,
                    "without " + section + ".token-file, this port answers only to a loopback address or localhost");
        }
        String origin = headers.apply("Origin");
        String site = headers.apply("Sec-Fetch-Site");
        if ((origin != null && !origin.equals("http://" + host) && !origin.equals("https://" + host))
                || (site != null && !site.equals("same-origin") && !site.equals("none"))) {
            return deny(HttpURLConnection.HTTP_FORBIDDEN, "this port does not serve pages of another origin");
        }
        return token == null || bears(headers.apply("Authorization"), token)
                ? Optional.empty()
                : deny(
                        HttpURLConnection.HTTP_UNAUTHORIZED,
                        "send the token of " + section + ".token-file, as \"Authorization: Bearer TOKEN\"");
    }

    private static Optional<Denial> deny(int status, String reason) {
        return Optional.of(new Denial(status, reason));
    }

    private static boolean bears(@Nullable String authorization, Password token) {
        return authorization != null
                && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        authorization.substring(BEARER.length()).getBytes(UTF_8),
                        token.text().getBytes(UTF_8));
    }
}
