package pecan.deploy.chaos;

import static org.assertj.core.api.Assertions.fail;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random stories find bugs that nobody has told them of. See docs/chaos-evidence.md. */
@Tag("live")
class PlantedBugsTest {
    private static final int MOST_SEEDS = 100;
    private static final int STEPS = 200;

    enum Bug {
        AN_ADDRESS_IS_NOT_RELEASED("pgw.PacketNetwork", "release", "pgw holds \\d+ UE addresses"),
        THE_POOL_RUNS_DRY("pgw.Rotation", "release", "recover: .*Insufficient resources"),
        NO_TIMER_RELEASES_THE_OLD_PATH(
                "mme.context.Leftovers", "releaseLater", "the S-GW has .*, and the MME does not"),
        A_FAILED_HANDOVER_IS_NOT_UNDONE("mme.handover.S1Handover", "giveUp", "mme2? holds \\d+ control TEIDs"),
        THE_OLD_MME_KEEPS_THE_UE("mme.context.UeContext", "handOver", "used a NAS key twice"),
        NOBODY_IS_PAGED("sgw.IdleDownlink", "packetHeld", "the idle UE to answer ping"),
        A_GY_SESSION_NEVER_ENDS("pgw.GySession", "close", "pgw holds \\d+ Gy sessions"),
        A_REPEATED_REQUEST_IS_SERVED_AGAIN(
                "runtime.gtp.RecentRequests", "admit", "-GW has .*, and the (MME|S-GW) does not"),
        THE_PCRF_IS_NOT_TOLD_OF_AN_END("pgw.GxSession", "close", "the PCRF has Gx session .*, and the P-GW does not"),
        USAGE_IS_NOT_DEBITED("ocs.CreditControl", "debit", "on credit, .* the OCS has debited 0");

        final String type;
        final String method;
        final Pattern finding;

        Bug(String type, String method, String finding) {
            this.type = type;
            this.method = method;
            this.finding = Pattern.compile(finding);
        }

        Saboteur.Target target() {
            return new Saboteur.Target("pecan." + type, method);
        }
    }

    private static final Saboteur SABOTEUR =
            new Saboteur(Stream.of(Bug.values()).map(Bug::target).toList());
    private static final Set<Story> PASSED = new HashSet<>();

    @ParameterizedTest
    @EnumSource
    void aSeedThatPassesWithoutTheBugFailsWithIt(Bug bug) throws ReflectiveOperationException {
        for (int seed = 1; seed <= MOST_SEEDS; seed++) {
            Story story = Author.write(seed, STEPS, EnumSet.allOf(Author.Fault.class));
            String failure = SABOTEUR.failureWithout(bug.target(), story);
            if (failure != null && bug.finding.matcher(failure).find() && passes(story)) {
                System.out.println("Without " + bug.target() + ", seed " + seed + " fails.");
                return;
            }
        }
        fail("without %s, none of %d seeds newly fails with \"%s\"", bug.target(), MOST_SEEDS, bug.finding);
    }

    private static boolean passes(Story story) throws ReflectiveOperationException {
        return PASSED.contains(story) || (SABOTEUR.failure(story) == null && PASSED.add(story));
    }
}
