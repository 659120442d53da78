package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Nearest;

/** The API's routes, as openapi.yaml lists them. */
final class Routes {
    static final String API = "/api/v1";

    /** A reply that is not JSON. */
    record Text(String type, String content) {}

    record Download(String type, Path file) {}

    /** @param query the names of the query's parameters */
    record Route(String method, String path, List<String> query, Function<Request, Object> handler) {
        /** The values of the path's parameters, or null if this is another path. */
        @Nullable
        Map<String, String> match(List<String> segments) {
            String[] pattern = path.split("/", -1);
            if (pattern.length != segments.size()) {
                return null;
            }
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < pattern.length; i++) {
                if (pattern[i].startsWith("{")) {
                    values.put(pattern[i].substring(1, pattern[i].length() - 1), segments.get(i));
                } else if (!pattern[i].equals(segments.get(i))) {
                    return null;
                }
            }
            return values;
        }
    }

    private final List<Route> routes = new ArrayList<>();

    /** @param route such as {@code GET /ues/{imsi}}, and then any parameters of its query, each after a space */
    void add(String route, Function<Request, Object> handler) {
        List<String> words = List.of(route.split(" ", -1));
        routes.add(new Route(words.get(0), words.get(1), words.subList(2, words.size()), handler));
    }

    List<Route> all() {
        return List.copyOf(routes);
    }

    /** A record for JSON, a {@link Text} or a {@link Download}. */
    Object answer(String method, URI uri, String body) {
        List<String> segments = Stream.of(
                        uri.getRawPath().substring(API.length()).split("/", -1))
                .map(Routes::decode)
                .toList();
        List<String> others = new ArrayList<>();
        for (Route route : routes) {
            Map<String, String> parameters = route.match(segments);
            if (parameters != null && route.method().equals(method)) {
                addQuery(route, requireNonNullElse(uri.getRawQuery(), ""), parameters);
                return route.handler().apply(new Request(parameters, body));
            } else if (parameters != null) {
                others.add(route.method());
            }
        }
        throw others.isEmpty()
                ? Refusal.notFound("there is no such route; " + API + "/openapi.yaml lists them")
                : new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "use " + String.join(" or ", others) + " here");
    }

    private static void addQuery(Route route, String query, Map<String, String> parameters) {
        for (String pair : query.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            String name = decode(sides[0]);
            if (!name.isEmpty() && !route.query().contains(name)) {
                throw new BadInputException(Nearest.unknown("parameter", name, route.query()));
            }
            if (!name.isEmpty() && sides.length == 2 && !sides[1].isEmpty()) {
                parameters.put(name, decode(sides[1]));
            }
        }
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, UTF_8);
    }
}
