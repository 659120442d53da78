package pecan.deploy.chaos;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random scenario: the same network and ending for every seed, and between them steps that can each be left out.
 *
 * @param checksSessions whether the gateways' session check comes round in time to help. Without faults it must not be needed.
 */
public record Story(long seed, List<String> steps, boolean checksSessions) {
    static final int UES = 6;
    static final List<String> CELLS = List.of("a", "a2", "b", "c", "d");
    static final List<String> NODES = List.of("mme", "mme2", "sgw", "sgw2", "pgw", "pcrf", "hss", "ocs-ofcs", "ims");

    private static final Map<String, String> TERMINALS = Map.of("ue5", "service", "ue6", "plain");

    private static final List<String> LAST_CALL = List.of(
            "move: {ue: ue1, to: a}",
            "move: {ue: ue2, to: a}",
            "register: ue1",
            "register: ue2",
            "call: {ue: ue1, to: ue2}",
            "hang-up: call");

    public Story {
        steps = List.copyOf(steps);
    }

    public Story(long seed, List<String> steps) {
        this(seed, steps, false);
    }

    /** A scenario file, which replays with {@code epc run --virtual} and the seed. */
    public String yaml() {
        List<String> ues =
                IntStream.rangeClosed(1, UES).mapToObj(number -> "ue" + number).toList();
        return "name: Chaos with seed " + seed + "\n"
                + opening()
                + ues.stream()
                        .map(ue -> ue + ": {terminal: " + TERMINALS.getOrDefault(ue, "transport") + "}")
                        .collect(joining(", ", "ues: {", "}\n"))
                + "steps:\n"
                + Stream.of(
                                Stream.of("guard"),
                                steps.stream(),
                                Stream.of("wait: 5min"),
                                ues.stream().map(ue -> "recover: " + ue),
                                LAST_CALL.stream())
                        .flatMap(part -> part)
                        .map(step -> "  - " + step + "\n")
                        .collect(joining());
    }

    private String opening() {
        return """
            config:
              gtp: {session-check: %s}
              apns: {internet: {pool: 10.45.0.0/27}, ims: {pool: 10.46.0.0/27}}
              mme: {tacs: [1, 2]}
              mmes: {mme2: {tacs: [3]}}
              sgws: {sgw2: {tacs: [2, 3]}}
              pcrf: {profiles: {prepaid: {online: true}}, apns: {internet: prepaid}, links: {east: {tacs: [3], capacity: {voice: 100kbps}}}}
              ims: {enabled: true, mode: %s, scope: %s, call-check: 1min}
              ocs-ofcs: {opening-balance: 1000, quota-bytes: 4kB}
              charging: {volume-limit: 10000}
              lab: {subscribers: %d}
            cells:
              a: {enb: 1}
              a2: {enb: 1}
              b: {enb: 2, capacity: 400kbps}
              c: {enb: 3, tac: 2}
              d: {enb: 4, tac: 3, x2: false}
            """.formatted(
                        checksSessions ? "2min" : "off",
                        seed % 2 == 0 ? "push" : "pull",
                        seed % 3 == 0 ? "end-to-end" : "local",
                        UES);
    }

    Story without(int from, int to) {
        List<String> rest = new ArrayList<>(steps);
        rest.subList(from, to).clear();
        return new Story(seed, rest, checksSessions);
    }

    Story withoutUe(int number) {
        return new Story(
                seed,
                steps.stream().filter(step -> !step.contains(": ue" + number)).toList(),
                checksSessions);
    }
}
