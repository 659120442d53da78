package pecan.deploy.chaos;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Makes up a {@link Story} from a seed. */
public final class Author {
    public enum Fault {
        DELAY,
        DUPLICATION,
        LOSS,
        PARTITION,
        CRASH
    }

    /** How often a step is a fault, if any is allowed. */
    private static final int ONE_IN = 20;

    /** These lose nothing, so nothing may be left for the session check to find. */
    private static final Set<Fault> MILD = Set.of(Fault.DELAY, Fault.DUPLICATION);

    /** Each seed that this divides has only mild faults. */
    private static final int MILD_EVERY = 5;

    private static final List<String> LINKS = List.of(
            "mme, sgw",
            "mme, sgw2",
            "mme2, sgw2",
            "mme2, sgw",
            "mme, mme2",
            "sgw, pgw",
            "sgw2, pgw",
            "sgw, sgw2",
            "mme, hss",
            "mme2, hss",
            "pgw, pcrf",
            "pgw, ocs-ofcs",
            "sgw, ocs-ofcs",
            "ims, pgw",
            "ims, pcrf",
            "ims, hss",
            "enb1, mme",
            "enb2, mme",
            "enb3, mme",
            "enb4, mme2",
            "enb1, enb2",
            "enb2, enb3",
            "enb1, sgw",
            "enb3, sgw2");

    private static final List<String> RULES = List.of(
            "qci: 1, gbr: 256kbps", "qci: 2, gbr: 192kbps, priority: 2, may-preempt: true", "qci: 7", "mbr: 100kbps");

    private final SplittableRandom random;
    private final List<Fault> faults;
    private int flows;
    private int calls;

    private Author(long seed, Set<Fault> faults) {
        random = new SplittableRandom(seed);
        this.faults = faults.stream().sorted().toList();
    }

    /** @param length how many procedures and faults it starts */
    public static Story write(long seed, int length, Set<Fault> faults) {
        Set<Fault> chosen = seed % MILD_EVERY != 0
                ? faults
                : faults.stream().filter(MILD::contains).collect(Collectors.toSet());
        Author author = new Author(seed, chosen);
        List<String> steps = new ArrayList<>();
        for (int ue = 1; ue <= Story.UES; ue++) {
            steps.add("try: [{attach: ue" + ue + "}]");
        }
        for (int i = 0; i < length; i++) {
            steps.add("wait: " + author.pause() + "ms");
            steps.add(
                    !chosen.isEmpty() && author.random.nextInt(ONE_IN) == 0
                            ? author.fault()
                            : "try: [{" + author.procedure() + "}]");
        }
        return new Story(seed, steps, !MILD.containsAll(chosen));
    }

    /** Mostly within one procedure's round trips, and now and then past its timers. */
    private int pause() {
        return random.nextInt(pick(List.of(5, 5, 30, 30, 300, 300, 300, 5000)));
    }

    private String procedure() {
        String ue = "ue: ue" + (1 + random.nextInt(Story.UES));
        int port = 5000 + random.nextInt(3);
        return switch (random.nextInt(35)) {
            case 0, 1, 2 -> "attach: {" + ue + ", pdn-type: " + pick(List.of("ipv4", "ipv4v6")) + "}";
            case 3 ->
                "detach: {" + ue
                        + pick(List.of(
                                "", ", switch-off: true", ", by: mme, reattach: true", ", by: hss, reattach: true"))
                        + "}";
            case 4, 5 -> "connect: {" + ue + ", apn: ims}";
            case 6 ->
                "disconnect: {" + ue + ", apn: " + pick(List.of("ims", "ims", "internet")) + ", by: "
                        + pick(List.of("ue", "enb", "mme", "pgw")) + "}";
            case 7, 8, 9 -> "release: {" + ue + "}";
            case 10, 11 -> "service-request: {" + ue + "}";
            case 12 -> "tau: {" + ue + ", active: " + random.nextBoolean() + "}";
            case 13, 14, 15, 16, 17, 18 -> "move: {" + ue + ", to: " + pick(Story.CELLS) + ", wait: false}";
            case 19 -> "radio-failure: {" + ue + ", to: " + pick(Story.CELLS) + "}";
            case 20, 21, 22, 23 ->
                "flow: {name: f" + ++flows + ", " + ue + ", direction: " + pick(List.of("up", "down"))
                        + ", rate: 80kbps, size: 200, packets: 15, port: " + port + "}";
            case 24, 25 ->
                "policy: {" + ue + ", apn: internet, install: r" + port + ", rule: {" + pick(RULES)
                        + ", flows: [{remote-port: " + port + "}]}}";
            case 26 -> "policy: {" + ue + ", apn: internet, remove: r" + port + "}";
            case 27 -> "request-bearer: {" + ue + ", qci: 3, gbr: 64kbps, flows: [{remote-port: " + (port + 10) + "}]}";
            case 28 -> "release-bearer: {" + ue + ", qci: " + pick(List.of("3", "1, by: enb")) + "}";
            case 29 ->
                "subscription: {" + ue + ", "
                        + pick(List.of(
                                        "ambr: %s",
                                        "apns: [{name: internet, ambr: %s}, ims]",
                                        "apns: [{name: internet, qci: 8, ambr: %s}, ims]"))
                                .formatted((1 + random.nextInt(9)) + "Mbps")
                        + "}";
            case 30 -> pick(List.of("reallocate-guti", "power-off")) + ": {" + ue + "}";
            case 31, 32 -> call(ue);
            case 33 -> pick(List.of("register", "register", "deregister")) + ": {" + ue + "}";
            default -> "reset: {cell: " + pick(Story.CELLS) + pick(List.of("", ", " + ue)) + "}";
        };
    }

    /** Several steps: both register, and one calls. Whatever becomes of the call, an end hangs up in the end. */
    private String call(String caller) {
        String callee = "ue" + (1 + random.nextInt(Story.UES));
        String call = "call: c" + ++calls;
        String dial = "call: {name: c" + calls + ", " + caller + ", to: " + pick(List.of(callee, callee, callee, "vod"))
                + pick(List.of("", "", ", media: [audio, video]", ", answer: false")) + "}";
        return String.join(
                "}, {",
                "parallel: [{register: {" + caller + "}}, {register: " + callee + "}]",
                "try: [{" + dial + "}, {" + pick(List.of("hold", "hold", "answer")) + ": {" + call + "}}, {resume: {"
                        + call + "}}]",
                "wait: " + random.nextInt(pick(List.of(100, 300, 1000))) + "ms",
                "try: [{hang-up: {" + call + ", by: " + pick(List.of("caller", "callee")) + "}}]",
                "wait: 100ms",
                "hang-up: {" + call + "}");
    }

    private String fault() {
        String link = "between: [" + pick(LINKS) + "], for: " + (1 + random.nextInt(pick(List.of(5, 20, 60)))) + "s";
        String node = pick(Story.NODES);
        return switch (pick(faults)) {
            case DELAY -> "disturb: {" + link + ", jitter: " + pick(List.of(20, 300, 2000)) + "ms}";
            case DUPLICATION -> "disturb: {" + link + ", duplication: 0.5, jitter: 10ms}";
            case LOSS -> "disturb: {" + link + ", loss: " + pick(List.of(0.1, 0.3, 0.6)) + "}";
            case PARTITION -> "cut: {" + link + "}";
            case CRASH ->
                "try: [{crash: {node: " + node + ", at-message: " + random.nextInt(8) + "}}, {wait: " + pause()
                        + "ms}, {restart: " + node + "}]";
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
