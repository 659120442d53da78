package pecan.runtime.document;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a person probably meant. */
public final class Nearest {
    private Nearest() {}

    /** The closest candidate, ignoring case, hyphens and underscores, if it is a few slips away at most. */
    public static Optional<String> of(String word, Collection<String> candidates) {
        String typed = letters(word);
        int least = Math.clamp(typed.length() / 3, 1, 3) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            String meant = letters(candidate);
            if (Math.abs(meant.length() - typed.length()) < least) {
                int distance = distance(typed, meant);
                if (distance < least && distance < Math.max(typed.length(), meant.length())) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** What follows the semicolon: {@code did you mean "attach"?}, or else {@code expected attach, detach or wait}. */
    public static String advice(String word, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "there are none";
        }
        return of(word, candidates)
                .map(nearest -> "did you mean \"" + nearest + "\"?")
                .orElseGet(() -> "expected " + alternatives(candidates));
    }

    /** A whole complaint: {@code unknown cell "wets"; did you mean "west"?}. */
    public static String unknown(String noun, String word, Collection<String> candidates) {
        return "unknown " + noun + " " + Quoting.quote(word) + "; " + advice(word, candidates);
    }

    static String alternatives(Collection<String> names) {
        List<String> all = List.copyOf(names);
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.getLast();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** The edit distance, in which swapping two neighbours is one slip. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
